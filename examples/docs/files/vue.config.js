const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')

const majors = {
  vue2: { files: ['src/**', '!src/orders/**', '!src/main.js'], packages: ['element-ui'] },
  vue3: { files: ['src/orders/**'] },
}

module.exports = { configureWebpack: { plugins: [new LockstepWebpackPlugin(majors)] } }
