import type { StyledElement } from '../dom/style'
import type { ObjectDirective } from '../vnode/directives'

function show(el: StyledElement, isShown: unknown): void {
  el._show!.isHidden = !isShown
  el.style.display = isShown ? el._show!.display : 'none'
}

export const vShow: ObjectDirective<StyledElement> & { name: string } = {
  name: 'show',

  beforeMount(el, { value }, { transition }) {
    const { display } = el.style
    el._show = { isHidden: false, display: display === 'none' ? '' : display }
    if (transition && value) transition.beforeEnter(el)
    else show(el, value)
  },

  mounted(el, { value }, { transition }) {
    if (transition && value) transition.enter(el)
  },

  updated(el, { value, oldValue }, { transition }) {
    if (!value === !oldValue) return
    el._show ??= { isHidden: false, display: '' }
    if (!transition) return show(el, value)
    if (!value) return transition.leave(el, () => show(el, false))
    transition.beforeEnter(el)
    show(el, true)
    transition.enter(el)
  },

  beforeUnmount: (el, { value }) => el._show && show(el, value),

  getSSRProps: ({ value }) => (value ? undefined : { style: { display: 'none' } }),
}
