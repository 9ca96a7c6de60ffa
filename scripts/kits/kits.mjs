import antDesign from './scenes/ant-design-vue.mjs'
import bootstrap from './scenes/bootstrap-vue.mjs'
import elementUi from './scenes/element-ui.mjs'
import vuetify2 from './scenes/vuetify2.mjs'
import elementPlus from './scenes/element-plus.mjs'
import naive from './scenes/naive-ui.mjs'
import vuetify from './scenes/vuetify.mjs'

export const KITS = [elementPlus, naive, vuetify, antDesign, elementUi, bootstrap, vuetify2]
