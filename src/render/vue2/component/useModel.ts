import { customRef, type Ref } from '../reactivity/ref'
import { watchSyncEffect } from '../reactivity/watch'
import { camelize, hyphenate } from '../shared/names'
import type { Data } from '../shared/values'
import { instanceFor } from './composables'
import { modelModifiersIn } from './emit'

/** It can also be destructured into itself and the modifiers. */
export type ModelRef<T> = Ref<T> & [Ref<T>, Record<string, true | undefined>]

const same = <T>(value: T): T => value

/** What `defineModel` compiles to: a ref that follows a prop, and emits its changes. With no `v-model` on it, it keeps them. */
export function useModel<Props extends object, Name extends keyof Props & string>(
  props: Props,
  name: Name,
  {
    get = same,
    set = same,
  }: { get?(value: Props[Name]): Props[Name]; set?(value: Props[Name]): Props[Name] } = {},
): ModelRef<Props[Name]> {
  const instance = instanceFor('useModel')
  const spellings = [name, camelize(name), hyphenate(name)]
  function isBound(): boolean {
    const given = instance.vnode.props ?? {}
    return spellings.some((key) => key in given) && spellings.some((key) => `onUpdate:${key}` in given)
  }

  const model = customRef<Props[Name]>((track, trigger) => {
    let current: Props[Name]
    let last: { given: unknown; emitted: unknown } | undefined
    function show(value: Props[Name]): void {
      if (Object.is(value, current)) return
      current = value
      trigger()
    }
    watchSyncEffect(() => show(props[camelize(name) as Name]))

    return {
      get() {
        track()
        return get(current)
      },
      set(given) {
        const emitted = set(given)
        const isNewInput = !Object.is(given, last?.given)
        if (Object.is(emitted, current) && !(last && isNewInput)) return
        if (!isBound()) show(given)
        instance.emit(`update:${name}`, emitted)
        // The setter has turned new input into the old value. Only a render takes that input out of the control.
        if (isNewInput && !Object.is(given, emitted) && Object.is(emitted, last?.emitted)) trigger()
        last = { given, emitted }
      },
    }
  })

  const pair = [model, modelModifiersIn(props as Data, name) ?? {}]
  return Object.assign(model, { [Symbol.iterator]: () => pair.values() }) as unknown as ModelRef<Props[Name]>
}
