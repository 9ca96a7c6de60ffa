import { isDev } from '../../../internals/dev'
import { warn } from '../errors/warn'
import { readonly } from '../reactivity/reactive'
import { shallowRef, type Ref } from '../reactivity/ref'
import { defineAccessor, NO_DATA, type Data } from '../shared/values'
import { getCurrentInstance } from './current'
import type { Instance } from './instance'
import { setupContextOf } from './setup'
import type { Slots } from './slots'

export function instanceFor(name: string): Instance {
  const instance = getCurrentInstance()
  if (!instance)
    throw new Error(`[vue-lockstep] ${name}() was called with no current component. Call it in setup().`)
  return instance
}

export const useAttrs = (): Data => setupContextOf(instanceFor('useAttrs')).attrs

export const useSlots = (): Slots => instanceFor('useSlots').slots

/** An id that is unique in the app, and the same on the server and in the browser. */
export function useId(): string {
  const instance = getCurrentInstance()
  if (!instance) {
    if (isDev) warn('useId() is called when there is no active component instance.')
    return ''
  }
  const { ids, appContext } = instance
  return `${appContext.config.idPrefix || 'v'}-${ids.prefix}${ids.next++}`
}

/** What loads later gets ids of its own, so that they do not depend on when it does. */
export function branchIds(instance: Instance): void {
  const { ids } = instance
  instance.ids = { prefix: `${ids.prefix}${ids.nextBranch++}-`, next: 0, nextBranch: 0 }
}

export const refsOf = (instance: Instance): Data =>
  instance.refs === NO_DATA ? (instance.refs = {}) : instance.refs

/** A ref to what the template marks with `ref="key"`. */
export function useTemplateRef<T = unknown>(key: string): Readonly<Ref<T | null>> {
  const held = shallowRef<T | null>(null)
  const instance = getCurrentInstance()
  if (instance) {
    defineAccessor(
      refsOf(instance),
      key,
      () => held.value,
      (value: T | undefined) => void (held.value = value ?? null),
    )
  } else if (isDev) {
    warn('useTemplateRef() is called when there is no active component instance.')
  }
  return isDev ? readonly(held) : held
}

export function useCssModule(name = '$style'): Record<string, string> {
  const { type, proxy, isHostComponent } = instanceFor('useCssModule')
  const names = isHostComponent ? proxy![name] : type.__cssModules?.[name]
  if (isDev && !names) warn(`Current instance does not have CSS module named "${name}".`)
  return (names ?? {}) as Record<string, string>
}

export const ssrContextKey = /* @__PURE__ */ Symbol.for('v-scx')

/** On the server, the context that was given to the renderer. */
export function useSSRContext<T = Data>(): T | undefined {
  const { nearestIsland, proxy, isHostComponent } = instanceFor('useSSRContext')
  return (isHostComponent ? proxy : nearestIsland?.vm)?.$ssrContext as T | undefined
}
