// The course of one element's entering and leaving. What it looks like is up to the hooks in the props.
import type { Instance } from '../../component/instance'
import { onBeforeUnmount, onMounted } from '../../component/lifecycle'
import { callWithAsyncErrorHandling, ErrorCodes } from '../../errors/handle'
import { toArray, type Data, type Handler } from '../../shared/values'
import type { VNode } from '../../vnode/vnode'

export interface TransitionHooks {
  mode?: unknown
  persisted: boolean
  beforeEnter(el: HTMLElement): void
  enter(el: HTMLElement): void
  leave(el: HTMLElement, remove: () => void): void
  clone(vnode: VNode): TransitionHooks
  /** In mode `out-in`, of the leaving element: lets the next one in. */
  afterLeave?(): void
  /** In mode `in-out`, of the leaving element: takes over the start of its leave. */
  delayLeave?(el: HTMLElement, removeAtOnce: () => void, startLeave: () => void): void
  /** In mode `in-out`, of the entering element: starts that leave. */
  delayedLeave?(): void
}

type Finish = (isCancelled?: boolean) => void

/** While a transition runs, its element holds the function that ends it. */
export interface TransitionElement extends HTMLElement {
  _finishEnter?: Finish
  _finishLeave?: Finish
}

export interface TransitionState {
  isMounted: boolean
  isLeaving: boolean
  isUnmounting: boolean
  /** The vnodes whose elements are still on their way out. */
  leaving: Set<VNode>
}

export function useTransitionState(): TransitionState {
  const state = { isMounted: false, isLeaving: false, isUnmounting: false, leaving: new Set<VNode>() }
  onMounted(() => (state.isMounted = true))
  onBeforeUnmount(() => (state.isUnmounting = true))
  return state
}

function once(finish: Finish): Finish {
  let isFinished = false
  return (isCancelled) => {
    if (isFinished) return
    isFinished = true
    finish(isCancelled)
  }
}

export function resolveTransitionHooks(
  vnode: VNode,
  props: Data,
  state: TransitionState,
  instance: Instance,
  onClone?: (hooks: TransitionHooks) => void,
): TransitionHooks {
  const call = (hook: unknown, ...args: unknown[]): unknown =>
    callWithAsyncErrorHandling(hook, instance, ErrorCodes.TRANSITION_HOOK, args)

  /** A hook that takes no second argument is done when it returns. */
  function callAndWait(hook: unknown, el: HTMLElement, finish: Finish): void {
    call(hook, el, finish)
    if (toArray(hook as Handler).every(({ length }) => length <= 1)) finish()
  }

  /** In the first render, an `appear` hook takes the place of its `enter` hook. */
  const enterHook = (name: string): unknown =>
    (!state.isMounted && props[name.replace('Enter', 'Appear')]) || props[name]

  const hooks: TransitionHooks = {
    mode: props.mode,
    persisted: !!props.persisted,

    beforeEnter(el: TransitionElement) {
      if (!state.isMounted && !props.appear) return
      el._finishLeave?.(true)
      // An element for the same vnode may still be leaving, and must make way.
      for (const { type, key, el: other } of state.leaving) {
        if (type === vnode.type && key === vnode.key) (other as TransitionElement | null)?._finishLeave?.()
      }
      call(enterHook('onBeforeEnter'), el)
    },

    enter(el: TransitionElement) {
      if ((!state.isMounted && !props.appear) || state.leaving.has(vnode)) return
      const [onAfter, onCancelled] = [enterHook('onAfterEnter'), enterHook('onEnterCancelled')]
      el._finishEnter = once((isCancelled) => {
        call(isCancelled ? onCancelled : onAfter, el)
        hooks.delayedLeave?.()
        el._finishEnter = undefined
      })
      callAndWait(enterHook('onEnter'), el, el._finishEnter)
    },

    leave(el: TransitionElement, remove) {
      el._finishEnter?.(true)
      if (state.isUnmounting) return remove()
      call(props.onBeforeLeave, el)
      el._finishLeave = once((isCancelled) => {
        remove()
        call(isCancelled ? props.onLeaveCancelled : props.onAfterLeave, el)
        el._finishLeave = undefined
        state.leaving.delete(vnode)
      })
      state.leaving.add(vnode)
      callAndWait(props.onLeave, el, el._finishLeave)
    },

    clone(copy) {
      const cloned = resolveTransitionHooks(copy, props, state, instance, onClone)
      onClone?.(cloned)
      return cloned
    },
  }
  return hooks
}
