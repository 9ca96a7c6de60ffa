import type { DirectiveHook, DirectivePhase, ObjectDirective } from '../../vnode/directives'
import type { VNode } from '../../vnode/vnode'
import { vModelCheckbox, vModelRadio } from './checkable'
import { vModelSelect } from './select'
import { vModelText } from './text'

function directiveFor({ type, props }: VNode): ObjectDirective {
  if (type === 'select') return vModelSelect as ObjectDirective
  if (type !== 'textarea' && props?.type === 'checkbox') return vModelCheckbox as ObjectDirective
  return (type !== 'textarea' && props?.type === 'radio' ? vModelRadio : vModelText) as ObjectDirective
}

const delegate =
  (phase: DirectivePhase): DirectiveHook =>
  (el, binding, vnode, old) =>
    directiveFor(vnode)[phase]?.(el, binding, vnode, old)

/** `v-model` on a control whose type is bound. */
export const vModelDynamic: ObjectDirective = {
  created: /* @__PURE__ */ delegate('created'),
  mounted: /* @__PURE__ */ delegate('mounted'),
  beforeUpdate: /* @__PURE__ */ delegate('beforeUpdate'),
  updated: /* @__PURE__ */ delegate('updated'),
  getSSRProps: (binding, vnode) => directiveFor(vnode).getSSRProps?.(binding, vnode),
}
