// Vue 3's compiler gives the child of a `v-if` a key. Vue 2's only leaves a comment in its place. A component that
// drops the comments from its slot would then patch one child into the next. So a child that is seen to come or go
// in the place of a comment gets a key.
import * as vue3 from '#vue3'
import { ShapeFlags, type Vue3Instance, type Vue3VNode } from '../../hosts'
import { BRANCH_KEY } from '../../internals/claims'
import { memoize } from '../../internals/utils'

/** For each slot that a component calls, the children without a key of their own that it gave last. */
const lastChildrenOf = /* @__PURE__ */ memoize(() => new Map()) as (
  caller: Vue3Instance,
) => Map<string, Vue3VNode[]>

let count = 0

const isComment = ({ type }: Vue3VNode): boolean => type === vue3.Comment

function giveKey(vnode: Vue3VNode): void {
  if (vnode.shapeFlag & ShapeFlags.COMPONENT) vnode.key ??= `${BRANCH_KEY}#${count++}`
}

/** `children` is what the slot `name` has just given to `caller`. */
export function keyBranches(caller: Vue3Instance, name: string, children: Vue3VNode[]): void {
  const unkeyed = children.filter(({ key }) => key == null)
  const last = lastChildrenOf(caller).get(name) ?? []
  lastChildrenOf(caller).set(name, unkeyed)
  const added = unkeyed.length - last.length
  last.forEach((old, index) => {
    if (!added && isComment(old) !== isComment(unkeyed[index]))
      return giveKey(isComment(old) ? unkeyed[index] : old)
    if (old.key == null) return
    // A `<template v-if>` may have changed the number of children, on either side of this one.
    const places = [unkeyed[index], unkeyed[index + added]]
    const same = places.find((each) => each?.type === old.type && each.key == null)
    if (same) same.key = old.key
  })
}
