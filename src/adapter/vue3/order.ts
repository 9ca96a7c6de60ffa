import { PHASES } from '../../phases'
import { toArray } from '../../shared'
import { hide } from '../hidden'
import type { Hook, Vm, Vue3Internal } from '../types'
import { reserveLists } from './hooks'
import { LIST_KEYS } from './lists'

/** Call in `beforeCreate`. Gives the instance the order that its options ask for. */
export function alignOrder(vm: Vm): void {
  const { $: instance, $options: options } = vm
  reserveLists(instance)
  if (options.lockstepOrder !== 'vue2' || instance._lockstepAligned) return
  instance._lockstepAligned = true

  // Vue appends the Options hooks after `created`, and calls nothing then. So
  // the sort leads each list that can be the first to run: `beforeMount` in the
  // browser, and the other two on the server.
  let sorted = false
  const sort = hide(() => {
    if (sorted) return
    sorted = true
    for (const phase of PHASES) {
      const hooks = instance[LIST_KEYS[phase]]
      const count = toArray(options[phase]).length
      // In place: Vue is running one of these lists, and already holds others.
      if (hooks && count) hooks.splice(hooks.indexOf(sort) + 1, 0, ...hooks.splice(-count))
    }
    copyOrderUp(instance, 'a')
    copyOrderUp(instance, 'da')
  })
  ;(instance.bm ||= []).unshift(sort)
  if (options.errorCaptured) (instance.ec ||= []).unshift(sort)
  if (options.serverPrefetch) (instance.sp ||= []).unshift(sort)
}

/** A kept-alive ancestor runs these hooks from its own list, where Vue put them back to front. */
function copyOrderUp(instance: Vue3Internal, key: 'a' | 'da'): void {
  const own = instance[key]
  for (let ancestor = own && instance.parent; ancestor; ancestor = ancestor.parent) {
    let next = 0
    ancestor[key]?.forEach((hook: Hook, index, hooks) => {
      if (own!.includes(hook)) hooks[index] = own![next++]
    })
  }
}
