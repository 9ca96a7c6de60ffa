import { camelize } from '../shared/names'
import { hasOwn, isArray, isFunction, toArray, type Data } from '../shared/values'

/** One prop's declaration, in one form. */
export interface PropSpec {
  type?: unknown
  required?: boolean
  default?: unknown
  validator?: (value: unknown, props: Data) => boolean
  /** The compiler sets these: not to check the type, and not to call a default that is a function. */
  skipCheck?: boolean
  skipFactory?: boolean
  hasDefault: boolean
  /** Whether its absence means `false`. */
  isBoolean: boolean
  /** Whether an empty string means `true`, as it does unless `String` comes first among the types. */
  isEmptyTrue: boolean
}

/** `['a']` becomes `{ a: null }`. It is the same for `props` and `emits`. */
export const declarationsOf = (option: string[] | Data | undefined): Data =>
  isArray(option) ? Object.fromEntries(option.map((name) => [name, null])) : (option ?? {})

function normalizeSpec(declaration: unknown): PropSpec {
  const spec = (
    isArray(declaration) || isFunction(declaration) ? { type: declaration } : { ...(declaration as Data) }
  ) as Data
  // By name, since a type may come from another frame.
  const names = toArray(spec.type).map((type) => (type as { name?: string } | null)?.name)
  const booleanIndex = names.indexOf('Boolean')
  return {
    ...spec,
    hasDefault: hasOwn(spec, 'default'),
    isBoolean: booleanIndex !== -1,
    isEmptyTrue: booleanIndex !== -1 && !names.slice(0, booleanIndex).includes('String'),
  }
}

export function normalizePropSpecs(option: string[] | Data | undefined): Map<string, PropSpec> {
  const entries = Object.entries(declarationsOf(option)).filter(([name]) => name[0] !== '$')
  return new Map(entries.map(([name, declaration]) => [camelize(name), normalizeSpec(declaration)]))
}
