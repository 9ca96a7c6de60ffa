// Vue 3 renamed the classes `-enter` and `-leave` to `-enter-from` and `-leave-from`. This gives a transition both.
import { camelize } from '../../internals/names'
import { addAttribute, findProp, isElement, joinCode, NodeTypes, type NodeTransform } from './ast'

export const addVue2TransitionClasses: NodeTransform = (node) => {
  if (!isElement(node) || !/^([Tt]ransition|transition-group|TransitionGroup)$/.test(node.tag)) return
  const { loc } = node
  const name = findProp(node, 'name')
  for (const phase of ['enter', 'leave']) {
    const prop = `${phase}-from-class`
    if (findProp(node, prop) || findProp(node, camelize(prop))) continue
    if (name?.exp) {
      // Vue's own transforms have processed the expression by now.
      const classes = `((name = 'v') => name + '-${phase}-from ' + name + '-${phase}')(`
      const arg = { type: NodeTypes.SIMPLE_EXPRESSION, content: prop, isStatic: true, constType: 3, loc }
      const exp = joinCode(loc, classes, name.exp, ')')
      node.props.push({ type: NodeTypes.DIRECTIVE, name: 'bind', arg, exp, modifiers: [], loc })
    } else {
      const prefix = `${name?.value?.content ?? 'v'}-${phase}`
      addAttribute(node, prop, `${prefix}-from ${prefix}`)
    }
  }
}
