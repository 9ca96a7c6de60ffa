import vue from '@vitejs/plugin-vue'
import { lockstep } from 'vue-lockstep/vite'

export default { plugins: [vue(), lockstep({ vue2: { packages: ['element-ui'] } })] }
