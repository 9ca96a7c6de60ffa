// Vue 3 has a fragment for each `v-for`, `v-if` and `<slot>`, each with keys of its own. Vue 2 has one flat list, and
// kits read its keys. So a key that the author wrote stays as it is, and one that Vue 3's compiler made is left out.
import * as vue3 from '#vue3'
import type { Vue3Type, Vue3VNode } from '../../hosts'
import { BRANCH_KEY } from '../../internals/claims'
import { isVue3VNode } from '../tree/nodes'

export interface FlatChild {
  /** A vnode of either major, or text. */
  node: unknown
  key?: unknown
  /** Names the fragments and the `v-if` branch that it is in. It is patched only into a vnode with the same path. */
  path?: string
}

interface Fragment {
  path: string
  /** Whether its children are the items of a `v-for`. */
  isList?: boolean
  /** The key of the `<template v-for>` around it, which Vue 2 would have had on the children. */
  key?: unknown
}

/** Vue's `PatchFlags.KEYED_FRAGMENT` and `UNKEYED_FRAGMENT`. A `v-for` over a constant has neither, and no key. */
const LIST_FLAGS = 128 | 256

const isList = ({ patchFlag, key }: Vue3VNode): boolean =>
  key == null || (patchFlag > 0 && !!(patchFlag & LIST_FLAGS))

class FlatList {
  readonly children: FlatChild[] = []
  private keys: Set<string> | undefined = undefined

  /** Without the bundler plugin, the compiler numbers the branches, and `:key="1"` compiles to the same code. */
  constructor(private readonly hasNumberedBranches: boolean) {}

  add(nodes: unknown[], around: Fragment): void {
    nodes.forEach((node, index) => {
      const inherited = around.key === undefined || !index ? around.key : `${String(around.key)}#${index}`
      if (Array.isArray(node))
        this.add(node, { path: `${around.path}${index}/`, isList: true, key: inherited })
      else if (isVue3VNode(node)) this.addVNode(node, index, around, inherited)
      else this.children.push({ node })
    })
  }

  private addVNode(vnode: Vue3VNode, index: number, around: Fragment, inherited: unknown): void {
    const isBranch = this.hasCompilersKey(vnode, index, around)
    const key = (isBranch ? undefined : vnode.key) ?? inherited
    if (vnode.type === vue3.Fragment) {
      const path = `${around.path}${String(vnode.key ?? index)}/`
      return this.add(vnode.children as unknown[], { path, isList: isList(vnode), key })
    }
    const path = around.path + (isBranch ? String(vnode.key) : '')
    this.children.push({ node: vnode, key: key === undefined ? key : this.unique(key, path), path })
  }

  private hasCompilersKey({ type, key }: Vue3VNode, index: number, around: Fragment): boolean {
    if (typeof key === 'string' && key.startsWith(BRANCH_KEY)) return true
    if (around.isList) return false
    if (type === vue3.Fragment) return key != null
    if (!this.hasNumberedBranches || typeof key !== 'number') return false
    // The number of a `v-if` is rarely above its position. For a kit's component, a key that is lost does more harm.
    return !(type as Vue3Type).__vue2 || key <= index
  }

  /** Two lists side by side may use the same keys. */
  private unique(key: unknown, path: string): unknown {
    const keys = (this.keys ??= new Set())
    const result = keys.has(String(key)) ? path + String(key) : key
    keys.add(String(result))
    return result
  }
}

export function flattenChildren(content: unknown, hasNumberedBranches: boolean): FlatChild[] {
  const list = new FlatList(hasNumberedBranches)
  list.add(Array.isArray(content) ? content : [content], { path: '' })
  return list.children
}
