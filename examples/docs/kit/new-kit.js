import ElementPlus from 'element-plus'
import { createApp, shareApp } from 'vue-lockstep/vue'
import './element-plus.css'

const app = createApp({}).use(ElementPlus, { namespace: 'ep' })
shareApp(app, { prefix: 'plus' })
