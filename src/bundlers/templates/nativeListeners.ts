// Vue 3's compiler drops `.native`, or takes it for the name of a key. This marks the listener instead, which means
// nothing to an element or to a component of Vue 3.
import { NATIVE_LISTENER } from '../../internals/claims'
import {
  joinCode,
  nameOfModifier,
  NodeTypes,
  type DirectiveTransform,
  type Node,
  type NodeTransform,
} from './ast'

/** The same function may also be bound without the modifier, so the mark goes on a new one. */
const MARK = `((listener) => { const marked = (...args) => listener && listener(...args); marked.${NATIVE_LISTENER} = true; return marked })`

const marked = (listener: Node): Node => joinCode(listener.loc, `${MARK}(`, listener, ')')

const withNative =
  (transformOn: DirectiveTransform): DirectiveTransform =>
  (directive, ...rest) => {
    const modifiers = directive.modifiers!.filter((each) => nameOfModifier(each) !== 'native')
    if (modifiers.length === directive.modifiers!.length) return transformOn(directive, ...rest)
    const result = transformOn({ ...directive, modifiers }, ...rest)
    for (const prop of result.props) {
      // A cached listener must stay the same function.
      if (prop.value.type === NodeTypes.JS_CACHE_EXPRESSION) prop.value.value = marked(prop.value.value!)
      else prop.value = marked(prop.value)
    }
    return result
  }

/** The option `directiveTransforms` would replace Vue's own transform, and this needs to call it. */
export const markNativeListeners: NodeTransform = (node, { directiveTransforms }) => {
  if (node.type === NodeTypes.ROOT && directiveTransforms.on)
    directiveTransforms.on = withNative(directiveTransforms.on)
}
