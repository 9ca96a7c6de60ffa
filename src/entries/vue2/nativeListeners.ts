import type { Data } from '../../internals/utils'

/** A component for Vue 2's templates that listens for the events in `native` on the root element of `component`. */
export function withNativeListeners(component: object, native: string[]): object {
  return {
    functional: true,
    render(h: (...args: unknown[]) => unknown, { data, children }: { data: Data; children: unknown }) {
      const listeners = Object.entries(Object(data.on))
      const pick = (isNative: boolean): Data =>
        Object.fromEntries(
          listeners.filter(([event]) => native.includes(event.replace(/^[~!&]+/, '')) === isNative),
        )
      return h(
        component,
        { ...data, on: pick(false), nativeOn: { ...Object(data.nativeOn), ...pick(true) } },
        children,
      )
    },
  }
}
