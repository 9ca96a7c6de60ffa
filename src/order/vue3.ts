import { PHASES } from '../phases'
import { toArray } from '../internals/utils'
import { hide } from '../internals/hidden'
import { cachedOptions } from '../internals/instance'
import { declaredPhases } from './phases'
import type { Hook, Options, Vue3Internal } from '../internals/types'
import { reserveLists } from '../hooks/vue3'

/** Call in `beforeCreate`. Gives the instance the order that its options ask for. */
export const alignOrder = (instance: Vue3Internal): void => {
  const options = cachedOptions(instance)
  reserveLists(instance)
  // Once for each instance. The mark is `bc`, a list that Vue declares and never
  // uses: a new field would give instances a second shape, and slow all of Vue down.
  if (options.lockstep !== 'vue2' || instance.bc) return
  instance.bc = []

  let isSorted: boolean
  const sort = hide(() => {
    if (isSorted) return
    isSorted = true
    for (const phase of instance.a || instance.da ? PHASES : declaredPhases(options)) {
      const hooks = instance[phase.code as 'm']
      if (hooks) {
        const start = hooks.indexOf(sort) + 1
        toArray(options[phase.name]).forEach(() => moveLastTo(hooks, start))
        if (phase.name.endsWith('activated')) copyOrderUp(instance, phase.code, hooks)
      }
    }
  })
  runFirst(instance, options, sort)
}

/**
 * Vue appends the Options hooks after `created`, and calls nothing then. So `hook` leads each
 * list that can be the first to run: `beforeMount` in the browser, and the other two on the server.
 */
export const runFirst = (instance: Vue3Internal, options: Options, hook: Hook): void => {
  instance.bm = [hook, ...toArray(instance.bm)]
  if (options.errorCaptured) instance.ec = [hook, ...toArray(instance.ec)]
  if (options.serverPrefetch) instance.sp = [hook, ...toArray(instance.sp)]
}

/** In place, as Vue is running one list and already holds others. `splice` and `unshift` are much slower. */
const moveLastTo = (hooks: Hook[], start: number): void => {
  const last = hooks.pop()!
  for (let index = hooks.length; index > start; index--) hooks[index] = hooks[index - 1]
  hooks[start] = last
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
