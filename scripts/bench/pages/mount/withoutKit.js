import { createApp } from 'vue'

export const createPageApp = (render) =>
  createApp({ render: () => render((props) => ({ ...props, ref: 'page' })) })

export const mount = (el, render) => createPageApp(render).mount(el)
