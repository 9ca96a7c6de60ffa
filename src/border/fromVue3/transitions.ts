// The root element of an island has one transition, which may be of either major. Each Vue gets it in its own terms.
import * as vue3 from '#vue3'
import type { TransitionHooks } from '@vue/runtime-core'
import type { Vue2Element, Vue2Instance, Vue2VNode, Vue2VNodeData } from '../../hosts'
import { noop } from '../../internals/utils'
import { playLeave } from '../tree/vue2Patch'

/** The data that has a `<transition>`'s mark. That is on its child, which may be any of the components whose root the island is. */
export const transitionAround = (placeholder?: Vue2VNode): Vue2VNodeData | undefined =>
  placeholder && (placeholder.data?.transition ? placeholder.data : transitionAround(placeholder.parent))

/** Through these hooks, Vue 3 has the `<transition>` around `vm` play the leave of a root that it replaces. */
export class TransitionOfVue2 {
  readonly persisted = false
  /** Vue 2 plays the enter, when it is told of the new root. */
  readonly enter = noop

  constructor(
    private readonly vm: Vue2Instance,
    private readonly isRoot: (el: Element) => boolean,
  ) {}

  beforeEnter({ _leaveCb: endLeave }: Vue2Element): void {
    if (endLeave) Object.assign(endLeave, { cancelled: true })()
  }

  /** Vue calls this without its object. */
  readonly leave = (elm: Element, done: () => void): void => {
    // For a `v-show` inside the component, Vue 2 plays nothing.
    if (this.isRoot(elm)) return done()
    const { transition, show } = transitionAround(this.vm.$vnode) ?? {}
    playLeave({ tag: 'made-up', elm, data: { transition, show } }, done)
  }

  clone(): this {
    return this
  }
}

/** What Vue 2 has as `data.transition`, for a transition of Vue 3's. That one decides itself whether it may appear. */
export const transitionForVue2 = (hooks: TransitionHooks<Element>): object => ({
  css: false,
  appear: true,
  beforeEnter: (el: Element) => hooks.beforeEnter(el),
  enter: (el: Element) => hooks.enter(el),
  leave: (el: Element, done: () => void) => hooks.leave(el, done),
})

/**
 * The same under a `v-show` of Vue 2's, which hides the element before the component has rendered. That render may
 * remove the element, and play the leave itself. So this one waits for it, as Vue 3's `v-show` does.
 */
export const transitionForShow = (
  hooks: TransitionHooks<Element>,
  isRoot: (el: Element) => boolean,
): object => ({
  ...transitionForVue2(hooks),
  leave: (el: Element, done: () => void) => vue3.queuePostFlushCb(() => isRoot(el) && hooks.leave(el, done)),
})
