import { warnAbout } from '../errors/warn'
import { camelize } from '../shared/names'
import { isArray, isRecord, tagOf, type Data } from '../shared/values'
import type { Instance } from './instance'
import type { PropSpec } from './propSpecs'

type PropType = (new () => unknown) | null

function isOfType(value: unknown, type: PropType): boolean {
  if (!type) return value === null
  if (type.name === 'Object') return isRecord(value)
  if (type.name === 'Array') return isArray(value)
  const isPrimitiveType = /^(String|Number|Boolean|Function|Symbol|BigInt)$/.test(type.name)
  return (isPrimitiveType && typeof value === type.name.toLowerCase()) || value instanceof type
}

function faultOf(name: string, spec: PropSpec, props: Data, isGiven: boolean): string | undefined {
  const value = props[name]
  if (spec.required && !isGiven) return `Missing required prop: "${name}"`
  if (value == null && !spec.required) return undefined

  if (spec.type != null && spec.type !== true && !spec.skipCheck) {
    const types = [spec.type].flat() as PropType[]
    if (!types.some((type) => isOfType(value, type))) {
      const expected = types.map((type) => type?.name ?? 'null').join(' | ')
      return `Invalid prop: type check failed for prop "${name}". Expected ${expected}, got ${tagOf(value)}`
    }
  }
  if (spec.validator && !spec.validator(value, props)) {
    return `Invalid prop: custom validator check failed for prop "${name}".`
  }
}

export function validateProps(instance: Instance, props: Data): void {
  const given = Object.keys(instance.vnode.props ?? {}).map(camelize)
  for (const [name, spec] of instance.definition.props) {
    const fault = faultOf(name, spec, props, given.includes(name))
    if (fault) warnAbout(instance, fault)
  }
}
