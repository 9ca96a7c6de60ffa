// The entry is imported by its public name, so that an app has one copy of it whichever build it gets.
import { h } from 'vue-lockstep/vue'

export { Fragment } from 'vue-lockstep/vue'

export function jsx(
  type: unknown,
  { children, ...props }: Record<string, unknown>,
  key?: PropertyKey,
): unknown {
  if (key !== undefined) props.key = key
  return (h as (...args: unknown[]) => unknown)(type, props, children)
}

export { jsx as jsxDEV, jsx as jsxs }
