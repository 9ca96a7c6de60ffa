const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')

module.exports = {
  configureWebpack: { plugins: [new LockstepWebpackPlugin({ vue3: { packages: ['element-plus'] } })] },
}
