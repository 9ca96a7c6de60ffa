import vue from '@vitejs/plugin-vue2'
import { lockstep } from 'vue-lockstep/vite'

export default { plugins: [vue(), lockstep({ vue3: { packages: ['vue-multiselect'] } })] }
