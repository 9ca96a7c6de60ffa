import { isDev } from '../../../internals/dev'
import { setTransitionHooks } from '../builtins/transition/assign'
import { ErrorCodes, handleError } from '../errors/handle'
import { warnAbout } from '../errors/warn'
import { isListenerKey, isModelListenerKey } from '../shared/names'
import type { Data, Handler } from '../shared/values'
import { normalizeVNode } from '../vnode/children'
import { cloneVNode } from '../vnode/clone'
import { Comment, hasHint, Hint, isVNode, Shape, type VNode } from '../vnode/vnode'
import { setRenderingInstance } from './current'
import type { Instance } from './instance'

/** Runs the component's render function, and gives the root what it inherits from the component's vnode. */
export function renderRoot(instance: Instance): VNode {
  const outer = setRenderingInstance(instance)
  try {
    const root = normalizeVNode(callRender(instance))
    const element = loneElementIn(root)
    if (!element) return inherit(instance, root)
    root.children = (root.children as VNode[]).map((child) =>
      child === element ? inherit(instance, child) : child,
    )
    return root
  } catch (error) {
    handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
    return normalizeVNode(null)
  } finally {
    setRenderingInstance(outer)
  }
}

function callRender(instance: Instance): unknown {
  const { proxy, props, attrs, slots, emit } = instance
  if (proxy) {
    const { renderCache, setupState, data, ctx } = instance
    return instance.render!.call(proxy, proxy, renderCache, props, setupState, data, ctx)
  }
  const render = instance.type as unknown as Handler
  return render(props, render.length > 1 ? { attrs, slots, emit } : null)
}

/** A development build keeps a template's comments, and these must not count as further roots. */
export function loneElementIn(root: VNode): VNode | undefined {
  if (!hasHint(root, Hint.ROOT_WITH_COMMENTS)) return undefined
  const isContent = (child: unknown): boolean =>
    !isVNode(child) || child.type !== Comment || child.children === 'v-if'
  const [first, second] = (root.children as unknown[]).filter(isContent)
  return isVNode(first) && !second ? first : undefined
}

function inherit(instance: Instance, given: VNode): VNode {
  const { dirs, transition } = instance.vnode
  const attrs = attrsToFallThrough(instance)
  let root = given
  if (attrs && root.shapeFlag & (Shape.ELEMENT | Shape.COMPONENT)) root = cloneVNode(root, attrs, false, true)
  else if (isDev && attrs && root.type !== Comment) warnOfLostAttrs(instance, attrs)

  if (dirs) {
    root = cloneVNode(root, null, false, true)
    root.dirs = [...(root.dirs ?? []), ...dirs]
  }
  if (transition) setTransitionHooks(root, transition)
  return root
}

function attrsToFallThrough({ attrs, definition, proxy }: Instance): Data | undefined {
  if (definition.options.inheritAttrs === false) return undefined
  // A functional component that declares no props takes its attrs for props.
  const takesAll = proxy || definition.options.props
  let result: Data | undefined
  for (const key in attrs) {
    const fallsThrough = takesAll || key === 'class' || key === 'style' || isListenerKey(key)
    const isOwnModel = isModelListenerKey(key) && definition.props.has(key.slice('onUpdate:'.length))
    if (fallsThrough && !isOwnModel) (result ??= {})[key] = attrs[key]
  }
  return result
}

function warnOfLostAttrs(instance: Instance, attrs: Data): void {
  const names = Object.keys(attrs).filter((key) => !isModelListenerKey(key))
  // A component that reads its attrs has put them somewhere itself.
  if (!names.length || !instance.proxy || instance.sources.isTracked('$attrs')) return
  warnAbout(
    instance,
    `Extraneous non-props attributes (${names.join(', ')}) were passed to component but could not be automatically inherited because component renders fragment or text or teleport root nodes.`,
  )
}
