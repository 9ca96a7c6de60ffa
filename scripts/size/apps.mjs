// Small apps, as each bundler builds them for production. Any warning of the bundler's is an error.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { build, createLogger } from 'vite'
import webpack from 'webpack'

/** A project with the built package, and with the installed package `vue` as its Vue. */
export function createApp(folder, name, vue) {
  const app = join(folder, name.replace(' ', '-'))
  for (const path of ['package.json', 'dist']) {
    cpSync(path, join(app, 'node_modules/vue-lockstep', path), { recursive: true })
  }
  cpSync('node_modules/vue-demi', join(app, 'node_modules/vue-demi'), { recursive: true })
  symlinkSync(resolve('node_modules', vue), join(app, 'node_modules/vue'))
  return app
}

const BUNDLERS = {
  async Vite(app) {
    const warnings = []
    const { output } = await build({
      root: app,
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
      build: { write: false, rolldownOptions: { input: join(app, 'main.mjs') } },
    })
    if (warnings.length) throw new Error(warnings.join('\n'))
    return output[0].code
  },
  async webpack(app, alias) {
    const options = {
      mode: 'production',
      context: app,
      entry: './main.mjs',
      performance: false,
      resolve: { alias },
    }
    const stats = await promisify(webpack)({ ...options, output: { path: join(app, 'out') } })
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString())
    return readFileSync(join(app, 'out/main.js'), 'utf8')
  },
}

/** The minified code of an app whose one module is `source`, and its gzipped size. */
export async function buildApp(app, bundler, source, webpackAlias = {}) {
  writeFileSync(join(app, 'main.mjs'), source)
  const code = await BUNDLERS[bundler](app, webpackAlias)
  return { code, size: gzipSync(code, { level: 9 }).length }
}
