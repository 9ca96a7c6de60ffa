import ElementUI from 'element-ui'
import 'element-ui/lib/theme-chalk/index.css'
import { createApp } from 'vue'
import { shareVue2, Vue } from 'vue-lockstep/vue2'
import App from './App.vue'

Vue.use(ElementUI)
const app = createApp(App)
shareVue2(app)
app.mount('#app')
