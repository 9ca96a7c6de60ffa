// Events such as `@vue:mounted` on a plain element. Vue 2 would listen for a DOM event of that name.
import type { Options } from '../../../internals/definition'
import { guard } from '../../../internals/instance'
import { memoize, toArray, type Data, type Handler } from '../../../internals/utils'
import { mergedOptions, type Vue2Vm } from '../../../internals/vue2'
import {
  BEFORE_MOUNT,
  BEFORE_UNMOUNT,
  BEFORE_UPDATE,
  MOUNTED,
  UNMOUNTED,
  UPDATED,
} from '../../../internals/phases'
import { phaseOfEvent } from '../names'

interface VNode {
  elm?: Node
  componentOptions?: object
  data?: { on?: Data; hook?: Record<string, VNodeHook | undefined> }
}

type VNodeHook = (...vnodes: VNode[]) => void

type CreateElement = (...args: unknown[]) => VNode

/** For each phase, the vnode hook that Vue 2 calls then. Its last vnode is the current one. */
const VNODE_HOOKS = [
  { phase: BEFORE_MOUNT, name: 'create' },
  { phase: MOUNTED, name: 'insert' },
  { phase: BEFORE_UPDATE, name: 'prepatch' },
  { phase: UPDATED, name: 'postpatch' },
  { phase: BEFORE_UNMOUNT, name: 'destroy' },
  { phase: UNMOUNTED, name: 'destroy' },
]

function turnListenersIntoHooks(vnode: VNode, vm: Vue2Vm): void {
  const { data } = vnode
  if (!data?.on || vnode.componentOptions) return
  const events = Object.keys(data.on)
  for (const { phase, name } of VNODE_HOOKS) {
    for (const event of events.filter((each) => phaseOfEvent(each, 'vue:') === phase)) {
      const listeners = toArray(data.on[event] as Handler | Handler[])
      const earlier = data.hook?.[name]
      const hook: VNodeHook = (...vnodes) => {
        earlier?.(...vnodes)
        // A listener for Vue 3 reads the element from `el`.
        const current = Object.assign(vnodes[vnodes.length - 1], { el: vnode.elm ?? vnodes[0].elm })
        for (const listener of listeners) guard(vm, () => listener(current))
      }
      data.hook = { ...data.hook, [name]: hook }
    }
  }
}

/** Vnodes are searched only in a component whose render function names such an event. */
const namesVNodeEvent = /* @__PURE__ */ memoize(({ render, template, setup }: Options): boolean =>
  [render, template, setup].some((code) => String(code).includes('vue:')),
)

/** Call in `beforeCreate`. */
export function connectElementEvents(vm: Vue2Vm): void {
  if (!namesVNodeEvent(mergedOptions(vm))) return
  // Compiled templates call `_c`, and render functions `$createElement`.
  const creators = vm as unknown as Record<string, CreateElement>
  for (const name of ['_c', '$createElement']) {
    const createElement = creators[name]
    creators[name] = (...args) => {
      const vnode = createElement(...args)
      turnListenersIntoHooks(vnode, vm)
      return vnode
    }
  }
}
