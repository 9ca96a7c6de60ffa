import { isArray, isSet, looksEqual, toArray, type Handler } from '../../shared/values'
import type { ObjectDirective } from '../../vnode/directives'
import type { VNode } from '../../vnode/vnode'

/** A form control under `v-model`. The renderer keeps bound values, which need not be strings, in the last three fields. */
export type Control<El = HTMLInputElement> = El & {
  _assign(value: unknown): void
  _value?: unknown
  _trueValue?: unknown
  _falseValue?: unknown
}

export type ModelDirective<El = HTMLInputElement> = ObjectDirective<Control<El>>

/** Call in each render, since the listener may be a new one. */
export function connect(el: Control<HTMLElement>, { props }: VNode): void {
  const listeners = toArray(props?.['onUpdate:modelValue'] as Handler)
  el._assign = (value) => listeners.forEach((listener) => listener(value))
}

export const valueOf = (el: { _value?: unknown; value: string }): unknown =>
  '_value' in el ? el._value : el.value

export const isCollection = (model: unknown): model is unknown[] | Set<unknown> =>
  isArray(model) || isSet(model)

export const holds = (model: unknown[] | Set<unknown>, value: unknown): boolean =>
  isArray(model) ? model.some((item) => looksEqual(item, value)) : model.has(value)
