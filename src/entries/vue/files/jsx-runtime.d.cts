import type { VNode } from './index.cjs'

export { Fragment } from './index.cjs'

export declare function jsx(type: unknown, props: object, key?: PropertyKey): VNode
export { jsx as jsxDEV, jsx as jsxs }

export namespace JSX {
  type Element = VNode
  interface ElementAttributesProperty {
    $props: object
  }
  interface IntrinsicElements {
    [tag: string]: Record<string, unknown>
  }
  interface IntrinsicAttributes {
    key?: PropertyKey
    ref?: unknown
    class?: unknown
    style?: unknown
  }
}
