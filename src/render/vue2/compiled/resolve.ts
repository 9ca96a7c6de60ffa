import { isDev } from '../../../internals/dev'
import { getCurrentInstance } from '../component/current'
import { nameOf } from '../component/types'
import { warn } from '../errors/warn'
import { camelize, capitalize } from '../shared/names'
import { isString, type Data } from '../shared/values'
import type { Directive } from '../vnode/directives'
import { Comment } from '../vnode/vnode'

const spellingsOf = (name: string): string[] => [name, camelize(name), capitalize(camelize(name))]

export const lookUp = (registry: Data | undefined, name: string): unknown =>
  registry &&
  spellingsOf(name)
    .map((spelling) => registry[spelling])
    .find(Boolean)

function findComponent(name: string): unknown {
  const instance = getCurrentInstance()
  if (!instance) return undefined
  const { type, definition, appContext } = instance
  if (type.name && spellingsOf(name).includes(nameOf(type)!)) return type
  return lookUp(definition.options.components, name) ?? lookUp(appContext.components, name)
}

/** `mayBeSelf` is set when the name is that of the component's own file. */
export function resolveComponent(name: string, mayBeSelf?: boolean): object | string {
  const instance = getCurrentInstance()
  const found =
    findComponent(name) ?? (mayBeSelf ? instance?.type : instance?.nearestIsland?.globalComponent(name))
  if (isDev && !found) warn(`Failed to resolve component: ${name}`)
  return (found as object | undefined) ?? name
}

/** `<component :is>`. A name that is no component's is a tag. */
export function resolveDynamicComponent(given: unknown): unknown {
  if (!isString(given)) return given || Comment
  return findComponent(given) ?? getCurrentInstance()?.nearestIsland?.globalComponent(given) ?? given
}

export function resolveDirective(name: string): Directive | undefined {
  const instance = getCurrentInstance()
  const found =
    lookUp(instance?.definition.options.directives, name) ?? lookUp(instance?.appContext.directives, name)
  if (isDev && !found) warn(`Failed to resolve directive: ${name}`)
  return found as Directive | undefined
}
