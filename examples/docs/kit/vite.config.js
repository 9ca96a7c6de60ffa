import vue from '@vitejs/plugin-vue2'
import { lockstep } from 'vue-lockstep/vite'

export default {
  plugins: [
    vue({ template: { compilerOptions: { whitespace: 'condense' } } }),
    lockstep({ vue3: { packages: ['element-plus'] } }),
  ],
}
