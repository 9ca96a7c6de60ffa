import { compareKits } from './compare'
import bootstrap from './scenes/bootstrap-vue.mjs'
import elementUi from './scenes/element-ui.mjs'
import vuetify from './scenes/vuetify2.mjs'

compareKits([elementUi, bootstrap, vuetify])
