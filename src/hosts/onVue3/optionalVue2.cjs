// The package `vue2` is an optional peer, and only `require` can fail softly in every bundler.
try {
  exports.vue2 = require('vue2')
} catch {
  // A 2.7 app does not need it, and a Vue 3 app gets a clear error later.
}
