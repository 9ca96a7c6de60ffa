const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')

module.exports = { plugins: [new LockstepWebpackPlugin({ packages: ['vue-multiselect'] })] }
