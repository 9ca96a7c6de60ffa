// The parts of Vue 3's template AST that the transforms meet. The compiler is the app's own, so nothing is imported.

/** Vue's `NodeTypes` */
export const NodeTypes = {
  ROOT: 0,
  ELEMENT: 1,
  TEXT: 2,
  SIMPLE_EXPRESSION: 4,
  INTERPOLATION: 5,
  ATTRIBUTE: 6,
  DIRECTIVE: 7,
  COMPOUND_EXPRESSION: 8,
  JS_CACHE_EXPRESSION: 20,
} as const

/** Vue's `ElementTypes` */
export const ElementTypes = { COMPONENT: 1, SLOT: 2, TEMPLATE: 3 } as const

export interface Node {
  type: number
  loc: { start: { line: number } }
  content?: string
}

export interface Prop extends Node {
  name: string
  /** Of an attribute */
  value?: Node
  /** Of a directive */
  arg?: Node
  exp?: Node
  /** Since 3.5 these are nodes. */
  modifiers?: (string | Node)[]
}

export interface ElementNode extends Node {
  tag: string
  tagType: number
  props: Prop[]
  children: Node[]
}

export type DirectiveTransform = (
  directive: Prop,
  ...rest: unknown[]
) => { props: { value: Node & { value?: Node } }[] }

export type NodeTransform = (
  node: Node,
  context: { filename?: string; directiveTransforms: Record<string, DirectiveTransform | undefined> },
) => void

export const isElement = (node: Node): node is ElementNode => node.type === NodeTypes.ELEMENT

export const nameOfModifier = (modifier: string | Node): string =>
  typeof modifier === 'string' ? modifier : modifier.content!

export const hasDirective = ({ props }: ElementNode, ...names: string[]): boolean =>
  props.some(({ type, name }) => type === NodeTypes.DIRECTIVE && names.includes(name))

/** The attribute `name`, or its `v-bind`. */
export const findProp = ({ props }: ElementNode, name: string): Prop | undefined =>
  props.find((prop) =>
    prop.type === NodeTypes.ATTRIBUTE
      ? prop.name === name
      : prop.name === 'bind' && prop.arg?.content === name,
  )

/** It goes first, so that a `v-bind` with an object can replace it. */
export function addAttribute({ props, loc }: ElementNode, name: string, content: string): void {
  props.unshift({ type: NodeTypes.ATTRIBUTE, name, value: { type: NodeTypes.TEXT, content, loc }, loc })
}

/** An expression of code and of other expressions. */
export const joinCode = (loc: Node['loc'], ...children: (string | Node)[]): Node =>
  ({ type: NodeTypes.COMPOUND_EXPRESSION, loc, children }) as Node
