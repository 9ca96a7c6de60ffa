import { currentInstance } from '../../component/current'
import type { Instance } from '../../component/instance'
import type { ComponentOptions } from '../../component/types'
import { toRaw } from '../../reactivity/flags'
import { isArray, type Data } from '../../shared/values'
import { cloneVNode } from '../../vnode/clone'
import { createCommentVNode } from '../../vnode/create'
import { Comment, isSameVNode, Shape, type VNode } from '../../vnode/vnode'
import type { Slots } from '../../component/slots'
import { getTransitionRawChildren, setTransitionHooks } from './assign'
import {
  resolveTransitionHooks,
  useTransitionState,
  type TransitionElement,
  type TransitionState,
} from './hooks'

function createValidators(): Data {
  const validators: Data = { mode: String, appear: Boolean, persisted: Boolean }
  for (const phase of ['Enter', 'Leave', 'Appear']) {
    for (const name of [`onBefore${phase}`, `on${phase}`, `onAfter${phase}`, `on${phase}Cancelled`]) {
      validators[name] = [Function, Array]
    }
  }
  return validators
}

export const BaseTransitionPropsValidators = /* @__PURE__ */ createValidators()

const isKeepAlive = ({ type }: VNode): boolean => !!(type as Data).__isKeepAlive

const firstContentOf = (children: VNode[]): VNode | undefined =>
  children.find(({ type }) => type !== Comment) ?? children[0]

/** The vnode that really enters or leaves: for keep-alive or a teleport, its child. */
function subjectOf(vnode: VNode): VNode | undefined {
  const { children, component } = vnode
  if (vnode.shapeFlag & Shape.TELEPORT && children) return firstContentOf(children as VNode[])
  if (!isKeepAlive(vnode)) return vnode
  if (component) return component.subTree
  return isArray(children) ? children[0] : (children as Slots | null)?.default?.()[0]
}

/** What is rendered while the old child leaves. Keep-alive must stay, or it would lose its pages. */
const placeholderFor = (child: VNode): VNode | undefined =>
  isKeepAlive(child) ? Object.assign(cloneVNode(child), { children: null }) : undefined

const rendersNothing = ({ type, component }: VNode): boolean =>
  component ? rendersNothing(component.subTree) : type === Comment

function renderChild(
  instance: Instance,
  child: VNode,
  props: Data,
  state: TransitionState,
): VNode | undefined {
  const entering = !state.isLeaving && subjectOf(child)
  if (!entering) return placeholderFor(child)

  let enterHooks = resolveTransitionHooks(entering, props, state, instance, (cloned) => (enterHooks = cloned))
  if (entering.type !== Comment) setTransitionHooks(entering, enterHooks)

  const leaving = instance.subTree && subjectOf(instance.subTree)
  if (
    !leaving ||
    leaving.type === Comment ||
    isSameVNode(leaving, entering) ||
    rendersNothing(instance.subTree)
  )
    return child
  const leaveHooks = resolveTransitionHooks(leaving, props, state, instance)
  setTransitionHooks(leaving, leaveHooks)
  if (entering.type === Comment) return child

  if (props.mode === 'out-in') {
    state.isLeaving = true
    leaveHooks.afterLeave = () => {
      state.isLeaving = false
      leaveHooks.afterLeave = undefined
      instance.effect!.update()
      // A leave that ends at once does so inside the patch, and must leave the next one to the queue.
      if (!instance.isPatching) instance.update()
    }
    return placeholderFor(child)
  }
  if (props.mode === 'in-out') {
    leaveHooks.delayLeave = (el: TransitionElement, removeAtOnce, startLeave) => {
      const endWith = (action: () => void) => (): void => {
        el._finishLeave = enterHooks.delayedLeave = undefined
        state.leaving.delete(leaving)
        action()
      }
      state.leaving.add(leaving)
      el._finishLeave = endWith(removeAtOnce)
      enterHooks.delayedLeave = endWith(startLeave)
    }
  }
  return child
}

/** A transition with hooks, and no CSS. */
export const BaseTransition: ComponentOptions = {
  name: 'BaseTransition',
  props: BaseTransitionPropsValidators,
  setup(props) {
    const instance = currentInstance()!
    const state = useTransitionState()
    return () => {
      const children = getTransitionRawChildren(instance.slots.default?.() ?? [], true)
      const child = firstContentOf(children) ?? createCommentVNode()
      return renderChild(instance, child, toRaw(props as Data), state)
    }
  },
}
