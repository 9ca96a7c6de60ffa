// Vue 2 kits use the root instance as an event bus, as in `this.$root.$emit('bv::show::modal', id)`.
// And an old app keeps state there.
import type { Vue2Instance, Vue3Instance } from '../../hosts'
import { forwardProperty } from '../../internals/override'
import { noop, type Handler } from '../../internals/utils'

/** Joins the root component of a Vue 3 app to the `$root` of the Vue 2 components in that app. */
export function joinRoots(instance: Vue3Instance, root: Vue2Instance): void {
  const { emit, ctx, exposed, appContext } = instance
  instance.emit = (event, ...args) => {
    emit(event, ...args)
    root.$emit(event, ...args)
  }
  const { $el } = root
  Object.defineProperty(root, '$el', { get: () => instance.vnode.el ?? $el, set: noop, configurable: true })
  const { methods, computed } = root.$options
  for (const name of Object.keys({ ...root._data, ...Object(methods), ...Object(computed) }))
    forwardProperty(ctx, name, () => root, false)
  for (const name of ['$on', '$once', '$off'] as const) {
    // `LockstepPlugin` gives the component its own hook events.
    const forHooks = appContext.config.globalProperties[name] as Handler | undefined
    const listen: Handler = (...args) =>
      forHooks && /^(hook|vue):/.test(String(args[0]))
        ? forHooks.apply(instance.proxy, args)
        : Reflect.apply(Reflect.get(root, name), root, args)
    for (const members of [ctx, exposed ?? {}])
      Reflect.defineProperty(members, name, { value: listen, configurable: true, writable: true })
  }
}
