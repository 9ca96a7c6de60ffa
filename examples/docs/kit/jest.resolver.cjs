module.exports = require('vue-lockstep/jest').createResolver({ vue3: { packages: ['vue-multiselect'] } })
