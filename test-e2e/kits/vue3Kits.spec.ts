import { compareKits } from './compare'
import antDesign from './scenes/ant-design-vue.mjs'
import elementPlus from './scenes/element-plus.mjs'
import naive from './scenes/naive-ui.mjs'
import vuetify from './scenes/vuetify.mjs'

compareKits([elementPlus, naive, vuetify, antDesign])
