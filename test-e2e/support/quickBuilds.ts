// Minifying takes most of the time of a webpack build. One test of each tool keeps it, and the others build with these.
import { writeFiles } from './files'

export const NO_MINIFIER = { optimization: { minimize: false } }

/** The variables that make Vue CLI build `app` with the app's own config, but in one process and with no minifier. */
export function quickVueCli(app) {
  writeFiles(app, {
    'quick.config.js': `const config = require('fs').existsSync('vue.config.js') ? require('./vue.config.js') : {}
      module.exports = { ...config, productionSourceMap: false, parallel: false, chainWebpack(chain) {
        config.chainWebpack?.(chain)
        chain.optimization.minimize(false)
      } }`,
  })
  return { VUE_CLI_SERVICE_CONFIG_PATH: `${app}/quick.config.js` }
}
