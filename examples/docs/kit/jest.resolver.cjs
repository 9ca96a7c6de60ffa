module.exports = require('vue-lockstep/jest').createResolver({ packages: ['vue-multiselect'] })
