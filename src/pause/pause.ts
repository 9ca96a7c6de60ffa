import { toArray } from '../internals/utils'
import { isAlive, scopeOf } from '../internals/instance'
import { isVue2 } from '../internals/major'
import type { Effect, Pause, Scope, Shadow, Vm } from '../internals/types'
import { createGates as createGates2 } from './vue2'
import { createGates as createGates3 } from './vue3'

/** No public API lists a scope's effects. Vue 3.6 keeps them, and child scopes, in a linked list. */
const effectsOf = (node: Scope | Effect): Effect[] => {
  // `fn` marks an effect of Vue 3, and `getter` a watcher of Vue 2.
  if ('fn' in node || 'getter' in node) return [node]
  const children = [node.effects, node.scopes].flatMap(toArray<Scope | Effect>)
  for (let link = node.deps; link; link = link.nextDep) children.push(link.dep)
  return children.flatMap(effectsOf)
}

/** The component's pause, begun now unless one is under way. */
export const pauseOf = (vm: Vm): Pause => {
  const owner = isVue2 ? vm : vm.$
  if (owner._lockstepPause) return owner._lockstepPause

  let depth = 0
  const gated = new Set<Effect>()
  const held = new Set<() => void>()
  const restores = new Set<() => void>()

  const shadow: Shadow = (target, key, get) => {
    const original = Object.getOwnPropertyDescriptor(target, key)
    const restore = (): unknown =>
      restores.delete(restore) &&
      (original ? Object.defineProperty(target, key, original) : delete target[key as never])
    Object.defineProperty(target, key, { configurable: true, get })
    restores.add(restore)
    return restore
  }
  const [gate, passProps] = (isVue2 ? createGates2 : createGates3)(vm, shadow, held)

  const release = (): void => {
    for (const restore of restores) restore()
    for (const wake of held) if (isAlive(vm)) wake()
  }

  return (owner._lockstepPause = (change) => {
    depth += change
    if (depth) {
      for (const effect of effectsOf(scopeOf(vm))) {
        if (!gated.has(effect)) gate(effect)
        gated.add(effect)
      }
    } else if (change) {
      owner._lockstepPause = null
      // Props go in while the watchers are still held, so that each runs once.
      if (isAlive(vm)) passProps(release)
      else release()
    }
  })
}
