import Vue from 'vue'
import { h, Suspense, toHost } from 'vue-lockstep/vue'

const Late = {
  async setup() {
    const text = await new Promise((resolve) => (globalThis.finishLoading = resolve))
    return () => h('b', text)
  },
}
const Native = { render: (createElement) => createElement('u', 'of the host') }
const Boundary = toHost((_, { slots }) =>
  h(Suspense, null, { default: () => h('p', [h(Late), slots.default()]), fallback: () => h('i', 'loading') }),
)

new Vue({
  render: (createElement) => createElement('main', [createElement(Boundary, [createElement(Native)])]),
}).$mount('#app')
