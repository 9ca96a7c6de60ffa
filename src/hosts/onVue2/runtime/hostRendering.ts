// A guest's render may call code of the host's: a slot, or a render callback among its props. So each render of a
// guest is also one of the host's.
import type { Host } from '../../host'
import { renderInVue2 } from '../../renderContext'
import { borrowed, hostVue } from '../hostVue'
import { activeScope } from '../reactivity/scope'

export const renderWithHostContext: Host['renderVue2'] = (instance, onLoaded, render) => {
  const scope = activeScope()
  try {
    return renderInVue2(hostVue(), instance, onLoaded, render)
  } finally {
    // On its way out, `_render` activates the scope of the instance that was current before.
    borrowed().setActiveScope(scope)
  }
}
