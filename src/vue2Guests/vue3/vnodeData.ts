// The ref and the directives of a Vue 3 vnode, in the data of the Vue 2 vnode that stands for it.
import * as vue from 'vue-demi'
import type { Data, Handler } from '../../internals/utils'
import type { GuestDirective } from './directives'
import type { GuestVNode, HostVNode, RootVm } from './privateTypes'
import { setRefs } from './refs'

const valueOf = ({ componentInstance, elm }: GuestVNode): unknown => componentInstance ?? elm

/** Vue 2 calls these at each step of its vnode's life. They do what Vue 3 would have done for `vnode`. */
function hooksFor(vnode: HostVNode, bindings: vue.DirectiveBinding[], root: RootVm): Record<string, Handler> {
  const { ref } = vnode
  function callDirectives(names: string[], { elm }: GuestVNode, old?: HostVNode): void {
    vnode.el = elm!
    bindings.forEach((binding, index) => {
      if (old) binding.oldValue = old.dirs?.find(({ dir }, at) => dir === binding.dir && at >= index)?.value
      for (const name of names)
        (binding.dir as Record<string, Handler>)[name]?.(elm, binding, vnode, old ?? null)
    })
  }
  const sourceOf = ({ data }: GuestVNode): HostVNode => (data?.source as HostVNode | undefined) ?? vnode
  const hooks = {
    create(_: unknown, created: GuestVNode) {
      setRefs(ref, valueOf(created), true, root._host)
      callDirectives(['created', 'beforeMount'], created)
    },
    insert: (inserted: GuestVNode) => callDirectives(['mounted'], inserted),
    update: (old: GuestVNode, next: GuestVNode) => callDirectives(['beforeUpdate'], next, sourceOf(old)),
    postpatch(old: GuestVNode, next: GuestVNode) {
      const { ref: oldRef } = sourceOf(old)
      const isNew = Object(oldRef).r !== Object(ref).r
      if (isNew && typeof Object(oldRef).r !== 'function') setRefs(oldRef, valueOf(next), false, root._host)
      if (isNew) setRefs(ref, valueOf(next), true, root._host)
      callDirectives(['updated'], next, sourceOf(old))
    },
    destroy(destroyed: GuestVNode) {
      setRefs(ref, valueOf(destroyed), false, root._host)
      callDirectives(['beforeUnmount', 'unmounted'], destroyed)
    },
  }
  return hooks as unknown as Record<string, Handler>
}

/** Adds to `data`. `v-show` becomes Vue 2's, which plays the transition at a guest's root. */
export function addRefAndDirectives(data: Data, vnode: HostVNode, root: RootVm): Data {
  if (!vnode.ref && !vnode.dirs) return data
  const ofVue2: Data[] = []
  const ofVue3: vue.DirectiveBinding[] = []
  for (const binding of vnode.dirs ?? []) {
    const { value, arg, modifiers, dir } = binding
    const known = dir === vue.vShow ? { name: 'show' } : (dir as GuestDirective).__vue2
    if (known) ofVue2.push({ ...known, value, arg, modifiers })
    else ofVue3.push(binding)
    // Libraries for validation look for the model of a native input.
    if (typeof vnode.type === 'string' && vnode.props?.['onUpdate:modelValue'] && !known)
      data.model ??= { value }
  }
  if (ofVue2.length) data.directives = ofVue2
  return Object.assign(data, { source: vnode, hook: hooksFor(vnode, ofVue3, root) })
}
