// `effect.pause()` exists only from 3.5, and holds neither a job that is already
// queued nor the parent's patch. These gates are at the points where work starts.
import { override } from '../override'
import type { Pause, Vm, Vue3Effect, Vue3Internal, Vue3Scope, Vue3VNode } from '../types'

function effectsOf(node: Vue3Scope | Vue3Effect): Vue3Effect[] {
  if ('fn' in node) return [node]
  const children = [...(node.effects || []), ...(node.scopes || [])]
  for (let link = node.deps; link; link = link.nextDep) children.push(link.dep)
  return children.flatMap(effectsOf)
}

/** The component's pause, begun now unless one is under way. */
export const pauseOf = ({ $: instance }: Vm): Pause => (instance._lockstepPause ||= createPause(instance))

function createPause(instance: Vue3Internal): Pause {
  const gates = new Map<Vue3Effect, () => unknown>()
  const held = new Set<Vue3Effect>()
  /** The component's vnode when the parent first had news for it. */
  let rendered: Vue3VNode | undefined

  function gateRender(effect: Vue3Effect): () => unknown {
    const { fn } = effect
    return override(effect, 'fn', () => () => {
      if (!instance.isMounted) return fn.call(effect)
      held.add(effect)
      if (instance.next) {
        // The parent's tree now holds `next`, and needs its element.
        instance.next.el = instance.vnode.el
        rendered ||= instance.vnode
        instance.vnode = instance.next
        instance.next = null
      }
    })
  }

  function gateWatcher(effect: Vue3Effect): () => unknown {
    // A watcher's job first asks whether its effect is `dirty`; before 3.4, whether it is `active`.
    const restoreFlag = override(effect, 'dirty' in effect ? 'dirty' : 'active', () => !held.add(effect))
    const restore = (): unknown => (restoreFlag(), restoreStop())
    const restoreStop = override(effect, 'stop', () => () => {
      restore()
      gates.delete(effect)
      effect.stop()
    })
    return restore
  }

  function wakeWatchers(): void {
    for (const restore of gates.values()) restore()
    if (!instance.scope.active) return
    // `notify` is 3.6's scheduler.
    for (const effect of gates.keys()) if (held.has(effect)) (effect.scheduler || effect.notify).call(effect)
  }

  return {
    depth: 0,
    hold() {
      for (const effect of effectsOf(instance.scope)) {
        if (gates.has(effect) || effect.computed) continue
        gates.set(effect, effect === instance.effect ? gateRender(effect) : gateWatcher(effect))
      }
    },
    resume() {
      instance._lockstepPause = undefined
      const render = instance.effect!
      gates.get(render)?.()
      gates.delete(render)
      if (rendered && instance.scope.active) return updateFromParent(instance, rendered, wakeWatchers)
      wakeWatchers()
      if (held.has(render) && instance.scope.active) instance.proxy.$forceUpdate()
    },
  }
}

/** Does the update that the parent's patch asked for, calling `afterProps` once the props are in. */
function updateFromParent(instance: Vue3Internal, rendered: Vue3VNode, afterProps: () => void): void {
  const next = (instance.next = instance.vnode)
  instance.vnode = rendered
  // Vue reads the slots between setting the props and running queued watchers.
  const restore: () => void = override(next, 'children', () => (restore(), afterProps(), next.children))
  instance.effect!.run()

  // If the root element changed, Vue leaves it to the patching parent to follow.
  for (let child = instance; child.parent?.subTree === child.vnode; child = child.parent) {
    child.parent.vnode.el = next.el
  }
}
