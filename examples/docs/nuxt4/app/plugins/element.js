import ElementUI from 'element-ui'
import { shareVue2, Vue } from 'vue-lockstep/vue2'

Vue.use(ElementUI)

export default defineNuxtPlugin(({ vueApp }) => {
  shareVue2(vueApp)
})
