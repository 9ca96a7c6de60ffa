import ElementUI from 'element-ui'
import Vue from 'vue'

Vue.use(ElementUI)

export const mount = (el, render) =>
  new Vue({ render: () => render((props) => ({ props, ref: 'page' })) }).$mount(
    el.appendChild(el.cloneNode()),
  )
