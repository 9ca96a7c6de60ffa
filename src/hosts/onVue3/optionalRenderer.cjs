// `vue-server-renderer` is an optional peer. Its index refuses to load beside Vue 3, and its `basic.js` drops errors.
// In a build for the browser, the field `browser` of package.json puts an empty module in the place of this one.
exports.load = function () {
  try {
    return process.env.NODE_ENV === 'production'
      ? require('vue-server-renderer/build.prod.js')
      : require('vue-server-renderer/build.dev.js')
  } catch {
    // The render that needs it gets a clear error.
  }
}
