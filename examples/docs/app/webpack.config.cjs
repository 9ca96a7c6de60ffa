const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')

module.exports = { plugins: [new LockstepWebpackPlugin({ vue3: { packages: ['vue-multiselect'] } })] }
