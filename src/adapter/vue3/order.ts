import { toArray } from '../../shared'
import { hide } from '../hidden'
import { cachedOptions } from '../instance'
import { phasesToOrder } from '../plan'
import type { Hook, Vue3Internal } from '../types'
import { reserveLists } from './hooks'

/** Call in `beforeCreate`. Gives the instance the order that its options ask for. */
export const alignOrder = (instance: Vue3Internal): void => {
  const options = cachedOptions(instance)
  reserveLists(instance)
  if (options.lockstep !== 'vue2' || instance._lockstepOrder) return
  instance._lockstepOrder = true

  // Vue appends the Options hooks after `created`, and calls nothing then. So
  // the sort leads each list that can be the first to run: `beforeMount` in the
  // browser, and the other two on the server.
  let isSorted: boolean
  const sort = hide(() => {
    for (const { name, code } of isSorted ? [] : phasesToOrder(options)) {
      const hooks = instance[code as 'm']
      if (!hooks) continue
      // In place: Vue is running one of these lists, and already holds others.
      // `unshift` is the faster, and serves every list that the sort does not lead.
      const start = hooks.indexOf(sort) + 1
      toArray(options[name]).forEach(() =>
        start ? hooks.splice(start, 0, hooks.pop()!) : hooks.unshift(hooks.pop()!),
      )
      if (name.endsWith('activated')) copyOrderUp(instance, code, hooks)
    }
    isSorted = true
  })
  ;(instance.bm ||= []).unshift(sort)
  if (options.errorCaptured) (instance.ec ||= []).unshift(sort)
  if (options.serverPrefetch) (instance.sp ||= []).unshift(sort)
}

/** A kept-alive ancestor runs `hooks` from its own list, where Vue put them back to front. */
const copyOrderUp = (instance: Vue3Internal, code: string, hooks: Hook[]): void => {
  for (let ancestor = instance.parent; ancestor; ancestor = ancestor.parent) {
    let next = 0
    ancestor[code as 'a']?.forEach((hook, index, copies) => {
      if (hooks.includes(hook)) copies[index] = hooks[next++]
    })
  }
}
