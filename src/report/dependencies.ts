// What the option `report.dependencies` says is a dependency.
import { check, checkObject, checkOptions } from '../internals/arguments'
import { isObject, toArray } from '../internals/utils'
import type { Origin } from './stack'

/** The settings of the migration report. */
export interface ReportOptions {
  /**
   * For each package, what is its own: a plugin, for all that the plugin registers; a pattern for a component's
   * file, or for its name if it has no file; or a list of these.
   *
   * @example
   * { vuetify: [Vuetify, /^v-/] }
   */
  dependencies?: Record<string, RegExp | object | (RegExp | object)[]>
}

/** For each plugin or pattern, the name of its package. */
const declared = /* @__PURE__ */ new Map<unknown, string>()

export function declareDependencies(options: ReportOptions): void {
  checkOptions(options, "LockstepPlugin's report", ['dependencies'])
  const { dependencies = {} } = options
  checkObject(dependencies, 'report.dependencies', 'an object with a key for each package')
  for (const [name, marks] of Object.entries(dependencies)) {
    const list = toArray<unknown>(marks)
    check(
      list.length && list.every(isObject),
      `report.dependencies['${name}']`,
      'a plugin, a regular expression, or a list of these',
    )
    for (const mark of list) declared.set(mark, name)
  }
}

const dependencyNamed = (name?: string): Origin | undefined =>
  name === undefined ? undefined : { origin: 'dependency', package: name }

export const declaredOriginOfPlugin = (plugin: unknown): Origin | undefined =>
  dependencyNamed(declared.get(plugin))

/** `label` is a file or a name. `search` is used since `test` keeps a position in a pattern with the flag `g`. */
export function declaredOriginOf(label?: string): Origin | undefined {
  const matches = (mark: unknown): boolean => mark instanceof RegExp && !!label && label.search(mark) >= 0
  return dependencyNamed([...declared].find(([mark]) => matches(mark))?.[1])
}

export const isDeclared = (origin: Origin): boolean => [...declared.values()].includes(origin.package!)
