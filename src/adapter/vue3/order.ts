import { PHASES } from '../../phases'
import { toArray } from '../../shared'
import { hide } from '../hidden'
import type { Hook, Vm, Vue3Internal } from '../types'
import { reserveLists } from './hooks'

/** Call in `beforeCreate`. Gives the instance the order that its options ask for. */
export const alignOrder = ({ $: instance, $options: options }: Vm): void => {
  reserveLists(instance)
  if (options.lockstep !== 'vue2' || instance._lockstepOrder) return
  instance._lockstepOrder = true

  // Vue appends the Options hooks after `created`, and calls nothing then. So
  // the sort leads each list that can be the first to run: `beforeMount` in the
  // browser, and the other two on the server.
  let unsorted = PHASES
  const sort = hide(() => {
    for (const { name, code } of unsorted) {
      const hooks = instance[code as 'm']
      if (!hooks) continue
      if (options[name]) {
        // In place: Vue is running one of these lists, and already holds others.
        hooks.splice(hooks.indexOf(sort) + 1, 0, ...hooks.splice(-toArray(options[name]).length))
      }
      if (/activated/.test(name)) copyOrderUp(instance, code, hooks)
    }
    unsorted = []
  })
  ;(instance.bm ||= []).unshift(sort)
  if (options.errorCaptured) (instance.ec ||= []).unshift(sort)
  if (options.serverPrefetch) (instance.sp ||= []).unshift(sort)
}

/** A kept-alive ancestor runs `hooks` from its own list, where Vue put them back to front. */
const copyOrderUp = ({ parent }: Vue3Internal, code: string, hooks: Hook[]): void => {
  if (parent) {
    let next = 0
    parent[code as 'a']?.forEach((hook, index, copies) => {
      if (hooks.includes(hook)) copies[index] = hooks[next++]
    })
    copyOrderUp(parent, code, hooks)
  }
}
