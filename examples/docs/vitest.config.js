import vue3 from '@vitejs/plugin-vue'
import vue2 from '@vitejs/plugin-vue2'
import { createRequire } from 'node:module'
import { dualProjects } from 'vue-lockstep/vitest'

const compiler = createRequire(import.meta.url)('vue2/compiler-sfc')

export default {
  test: {
    projects: dualProjects({
      vue2: { plugins: [vue2({ compiler })], alias: { 'vue-router': 'vue-router3' } },
      vue3: { plugins: [vue3()] },
    }),
  },
}
