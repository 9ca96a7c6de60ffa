// Registered components and directives.
import { camelize, capitalize, hyphenate } from '../internals/names'
import { isFunction, type Data } from '../internals/utils'

/** The options of a Vue 2 component, which may be a constructor. */
export const optionsOf = (component: object): Data =>
  (isFunction(component) ? ((component as unknown as Data).options ?? {}) : component) as Data

/** The props that `options` declare, also through their mixins and their base. */
export function propNamesIn({ props, mixins, extends: base }: Data): string[] {
  const parts = [base ?? [], mixins ?? []].flat() as object[]
  const own: string[] = Array.isArray(props) ? props : Object.keys(props ?? {})
  return [...parts.flatMap((part) => propNamesIn(optionsOf(part))), ...own.map(camelize)]
}

/** Finds what a template means by `name`, as both majors do. `inAnySpelling` also finds `el-input` for `ElInput`. */
export function findAsset(
  registry: unknown,
  name: string,
  { inAnySpelling = false } = {},
): object | undefined {
  const assets = Object(registry) as Record<string, object | undefined>
  const written = inAnySpelling ? hyphenate(name) : name
  return assets[written] ?? assets[camelize(written)] ?? assets[capitalize(camelize(written))]
}

/** For each hook of a Vue 2 directive, the hooks of a Vue 3 directive that are due then. */
export const HOOKS_OF_VUE2_DIRECTIVE: Record<string, string[]> = {
  bind: ['created', 'beforeMount'],
  inserted: ['mounted'],
  update: ['beforeUpdate'],
  componentUpdated: ['updated'],
  unbind: ['beforeUnmount', 'unmounted'],
}
