// Reads the rules of a webpack config after a VueLoaderPlugin has added its own.
import type { RuleSetRule } from 'webpack'

export interface Use {
  loader?: string
  ident?: string
  options?: unknown
}

export const isVueLoader = (loader: unknown): boolean =>
  /(^|[\\/])vue-loader[\w-]*([\\/]|$)/.test(String(loader))

/** The loaders of `rule`, in whichever form it has them. A function gives none. */
export function usesOf({ loader, options, use }: RuleSetRule): Use[] {
  const given = (loader ? [{ loader, options }] : [use ?? []].flat()) as (Use | string)[]
  return given
    .map((each) => (typeof each === 'string' ? { loader: each } : each))
    .filter((each) => each?.loader)
}

export function withUses(rule: RuleSetRule, use: Use[]): RuleSetRule {
  const copy = { ...rule, use } as RuleSetRule
  delete copy.loader
  delete copy.options
  return copy
}

const hasPart = (rule: RuleSetRule, part: string): boolean =>
  usesOf(rule).some(({ loader }) => isVueLoader(loader) && loader!.endsWith(`${part}.js`))

/** The plugin copies each rule for the blocks of a `.vue` file. A copy takes any file, and decides by the query. */
function isCopy({ resource, resourceQuery }: RuleSetRule): boolean {
  const test: unknown = Object(resource).test ?? resource
  return (
    typeof resourceQuery === 'function' &&
    typeof test === 'function' &&
    test('any file') &&
    !resourceQuery('')
  )
}

/** `ahead` has the rules that another plugin has put in front later, and `own` the app's. */
export function splitRules(rules: RuleSetRule[]): { ahead: RuleSetRule[]; own: RuleSetRule[] } {
  const pitcher = rules.findIndex((rule) => hasPart(rule, 'pitcher'))
  return {
    ahead: rules.slice(0, Math.max(pitcher, 0)),
    own: rules.slice(pitcher + 1).filter((rule) => !isCopy(rule) && !hasPart(rule, 'templateLoader')),
  }
}
