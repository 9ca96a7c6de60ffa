// A guest's render may call code of the host's: a slot, or a render callback among its props. So each render of a
// guest is also one of the host's.
import { renderInVue2 } from '../../renderContext'
import type { Vue3Instance } from '../../vue3Types'
import { borrowed, hostVue } from '../hostVue'
import type { ReactiveEffect } from '../reactivity/effect'
import { activeScope } from '../reactivity/scope'

/** As if something that the render has read had changed. On the server, an instance has no effect. */
export const queueRender = ({ effect }: Vue3Instance): void =>
  (effect as object as ReactiveEffect | null)?.update()

export function renderWithHostContext<Result>(instance: Vue3Instance, render: () => Result): Result {
  const scope = activeScope()
  try {
    return renderInVue2(hostVue(), instance, () => queueRender(instance), render)
  } finally {
    // On its way out, `_render` activates the scope of the instance that was current before.
    borrowed().setActiveScope(scope)
  }
}
