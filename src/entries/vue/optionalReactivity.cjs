// Vue 3 installs `@vue/reactivity` and 2.7 does not. Only `require` can fail softly in every bundler.
try {
  exports.reactivity = require('@vue/reactivity')
} catch {
  // A 2.7 app does not need it, and a Vue 3 app gets a clear error later.
}
