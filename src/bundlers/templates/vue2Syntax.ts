// Vue 3's compiler accepts most of Vue 2's syntax, and gives it another meaning or none. In a moved file, that is
// something which the rewrite has missed.
import { warn } from '../../internals/dev'
import {
  isElement,
  nameOfModifier,
  NodeTypes,
  type ElementNode,
  type Node,
  type NodeTransform,
  type Prop,
} from './ast'

/** The compiler keeps Babel's tree of each expression, since 3.4. */
interface Expression extends Node {
  ast?: { type: string; operator?: string; right?: { type: string } } | null | false
}

const ATTRIBUTES = new Map([
  ['slot', 'The attribute slot names no slot of a Vue 3 component. Write <template #name>.'],
  ['slot-scope', 'slot-scope does nothing. Write #default="…", or #name="…", on a <template>.'],
  ['inline-template', 'inline-template does nothing. Use a slot.'],
])

const RENAMED_CLASS = /^(enter|leave|appear)-class$/

/** A filter is Vue 3's bitwise or, with the filter's name or its call on the right. */
function findFilter({ ast }: Expression): string | undefined {
  const isFilter = ast && ast.operator === '|' && /^(Identifier|CallExpression)$/.test(ast.right!.type)
  return isFilter ? 'Vue 3 has no filters, and takes | for a bitwise or. Call a method.' : undefined
}

function findInExpression(expression: Expression | undefined): string | undefined {
  if (!expression) return undefined
  const [member] = /(?<![\w$.'"])\$(listeners|scopedSlots)\b/.exec(expression.content ?? '') ?? []
  if (member) return `Vue 3 has no ${member}. Use ${member === '$listeners' ? '$attrs' : '$slots'}.`
  return findFilter(expression)
}

function findInProp(
  { type, name, arg, exp, modifiers = [] }: Prop,
  { tag }: ElementNode,
): string | undefined {
  const attribute = type === NodeTypes.ATTRIBUTE ? name : name === 'bind' ? (arg?.content ?? '') : ''
  if (ATTRIBUTES.has(attribute)) return ATTRIBUTES.get(attribute)
  if (RENAMED_CLASS.test(attribute) && /^transition/i.test(tag))
    return `${attribute} does nothing. Write ${attribute.replace('-', '-from-')}.`
  const names = modifiers.map(nameOfModifier)
  if (name === 'bind' && names.includes('sync'))
    return `.sync does nothing. Write v-model:${arg?.content ?? 'name'}.`
  if (name === 'on' && names.some((each) => /^\d+$/.test(each)))
    return "A key code matches no key. Write the key's name."
  return findInExpression(exp)
}

const reported = new Set<string>()

/** It runs before any other transform has changed the template. */
export const warnOfVue2Syntax: NodeTransform = (root, { filename = 'A moved file' }) => {
  function report({ loc }: Node, problem: string | undefined): void {
    const message = `${filename}:${loc.start.line}: ${problem}`
    if (problem && !reported.has(message)) warn(message)
    if (problem) reported.add(message)
  }
  function visit(node: Node): void {
    if (node.type === NodeTypes.INTERPOLATION) report(node, findInExpression(node.content as never))
    if (!isElement(node)) return
    if (node.tag === 'template' && !node.props.length)
      report(node, 'A <template> with no directive becomes an element, which shows nothing. Take it out.')
    for (const prop of node.props) report(prop, findInProp(prop, node))
    node.children.forEach(visit)
  }
  if (root.type === NodeTypes.ROOT) (root as ElementNode).children.forEach(visit)
}
