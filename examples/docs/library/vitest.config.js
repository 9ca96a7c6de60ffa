import vue from '@vitejs/plugin-vue'
import { dualProjects } from 'vue-lockstep/vitest'

export default { plugins: [vue()], test: { projects: dualProjects({ source: 'vue3' }) } }
