import { isDev } from '../../../../internals/dev'
import { currentInstance } from '../../component/current'
import { onUpdated } from '../../component/lifecycle'
import type { ComponentOptions } from '../../component/types'
import type { ClassedElement } from '../../dom/class'
import { warn } from '../../errors/warn'
import { toRaw } from '../../reactivity/flags'
import type { Data } from '../../shared/values'
import { createVNode } from '../../vnode/create'
import { Fragment, Text, type VNode } from '../../vnode/vnode'
import { getTransitionRawChildren, setTransitionHooks } from './assign'
import { addClasses, effectOn, forceLayout, removeClasses } from './css'
import { resolveTransitionHooks, useTransitionState, type TransitionElement } from './hooks'
import { transitionPropSpecs, withCssHooks } from './transition'

interface MovingElement extends TransitionElement {
  _finishMove?(): void
}

/** Whether `moveClass` would give an element like `el` a transition of its `transform`. */
function hasMoveTransition(el: ClassedElement, moveClass: string): boolean {
  const probe = el.cloneNode() as HTMLElement
  for (const classes of el._transitionClasses ?? []) removeClasses(probe, classes)
  addClasses(probe, moveClass)
  probe.style.display = 'none'
  el.parentNode?.appendChild(probe)
  const isMoving =
    effectOn(probe)?.type === 'transition' &&
    /\b(transform|all)(,|$)/.test(getComputedStyle(probe).transitionProperty)
  probe.remove()
  return isMoving
}

function slideToPlace(el: MovingElement, moveClass: string): void {
  function finish(event?: TransitionEvent): void {
    if (event && (event.target !== el || !event.propertyName.endsWith('transform'))) return
    el.removeEventListener('transitionend', finish)
    el._finishMove = undefined
    removeClasses(el, moveClass)
  }
  addClasses(el, moveClass)
  el.style.transform = el.style.transitionDuration = ''
  el._finishMove = finish
  el.addEventListener('transitionend', finish)
}

/** Puts each element back where it was, and lets it slide from there. All reads come before all writes. */
function animateMoves(before: Map<MovingElement, DOMRect>, moveClass: string): void {
  const elements = [...before.keys()]
  const sample = elements.find((el) => el.parentNode)
  if (!sample || !hasMoveTransition(sample, moveClass)) return

  for (const el of elements) {
    el._finishMove?.()
    el._finishEnter?.()
  }
  const moves = elements
    .map((el) => {
      const [from, to] = [before.get(el)!, el.getBoundingClientRect()]
      return { el, x: from.left - to.left, y: from.top - to.top }
    })
    .filter(({ x, y }) => x || y)
  for (const { el, x, y } of moves) {
    el.style.transform = `translate(${x}px,${y}px)`
    el.style.transitionDuration = '0s'
  }
  forceLayout(sample)
  for (const { el } of moves) slideToPlace(el, moveClass)
}

function propSpecs(): Data {
  const specs: Data = { ...transitionPropSpecs(), tag: String, moveClass: String }
  delete specs.mode
  return specs
}

/** Animates the entering, leaving and moving of the items of a list. */
export const TransitionGroup: ComponentOptions = {
  name: 'TransitionGroup',
  props: /* @__PURE__ */ propSpecs(),
  setup(given) {
    const instance = currentInstance()!
    const state = useTransitionState()
    const props = toRaw(given as Data)
    const positions = new Map<MovingElement, DOMRect>()
    let list: VNode | undefined

    onUpdated(() => {
      animateMoves(positions, (props.moveClass ?? `${props.name ?? 'v'}-move`) as string)
      positions.clear()
    })

    return () => {
      const baseProps = withCssHooks(props)
      const assignHooks = (child: VNode): void =>
        setTransitionHooks(child, resolveTransitionHooks(child, baseProps, state, instance))

      for (const child of list ? (instance.subTree.children as VNode[]) : []) {
        if (child.el?.nodeType !== 1) continue
        assignHooks(child)
        positions.set(child.el as MovingElement, (child.el as Element).getBoundingClientRect())
      }

      const children = getTransitionRawChildren(instance.slots.default?.() ?? [])
      for (const child of children) {
        if (child.key !== null) assignHooks(child)
        else if (isDev && child.type !== Text) warn('<TransitionGroup> children must be keyed.')
      }
      return (list = createVNode(props.tag || Fragment, null, children))
    }
  },
}
