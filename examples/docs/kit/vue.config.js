const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')

module.exports = {
  configureWebpack: { plugins: [new LockstepWebpackPlugin({ packages: ['element-plus'] })] },
}
