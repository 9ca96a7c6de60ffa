import { lockstep } from 'vue-lockstep/vite'

const majors = {
  vue2: { files: ['src/**', '!src/orders/**', '!src/main.js'], packages: ['element-ui'] },
  vue3: { files: ['src/orders/**'] },
}

export default { plugins: [lockstep(majors)] }
