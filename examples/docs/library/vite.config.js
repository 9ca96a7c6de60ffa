import vue from '@vitejs/plugin-vue'
import { lockstep } from 'vue-lockstep/vite'

export default {
  plugins: [vue(), lockstep()],
  build: { lib: { entry: 'index.ts', formats: ['es'], fileName: 'index' }, target: 'es2019' },
}
