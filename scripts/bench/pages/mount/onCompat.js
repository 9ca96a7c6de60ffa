import ElementUI from 'element-ui'
import { createPageApp } from './withoutKit'

export const mount = (el, render) => createPageApp(render).use(ElementUI).mount(el)
