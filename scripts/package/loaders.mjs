// Each way in which an app can load the package. Each resolves to what the scenario logged.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { JSDOM, VirtualConsole } from 'jsdom'
import { build } from 'vite'
import webpack from 'webpack'
import { run } from '../lib/sandbox.mjs'

export const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url)

const IMPORTS = `import * as Vue from 'vue'\nimport * as lockstep from 'vue-lockstep'\nimport scenario from './scenario.cjs'\n`
const DOM = [
  '--import',
  `data:text/javascript,import { installDom } from '${new URL('../lib/environment.mjs', import.meta.url)}'; installDom()`,
]

function write(app, name, source) {
  copyFileSync(fixture('scenario.cjs'), join(app, 'scenario.cjs'))
  writeFileSync(join(app, name), source)
  return join(app, name)
}

// Vue 2 prints tips on a timer, so the result is the first line.
export const inNode = (app, name, source) =>
  run(process.execPath, [...DOM, write(app, name, source)], { cwd: app }).split('\n')[0]

/** Runs scripts in a page with no `process`, no `require` and no bundler. */
function inPage(...scripts) {
  const { window } = new JSDOM('', { runScripts: 'outside-only', virtualConsole: new VirtualConsole() })
  for (const script of scripts) window.eval(script)
  return window.result
}

export async function withVite(app, source, define) {
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    define,
    build: {
      write: false,
      rolldownOptions: { input: write(app, 'vite-entry.mjs', source), output: { format: 'iife' } },
    },
  })
  return inPage(output[0].code)
}

export async function withWebpack(app, source) {
  const stats = await promisify(webpack)({
    mode: 'production',
    context: app,
    entry: write(app, 'webpack-entry.mjs', source),
    output: { path: join(app, 'out') },
    performance: false,
  })
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString())
  return inPage(readFileSync(join(app, 'out/main.js'), 'utf8'))
}

const BUNDLE_ENTRY = `${IMPORTS}globalThis.result = scenario(Vue, lockstep)`

const withScriptTag = (file) => (app) => {
  const read = (path) => readFileSync(join(app, 'node_modules', path), 'utf8')
  const isVue2 = JSON.parse(read('vue/package.json')).version < '3'
  return inPage(
    // A page's top-level `var` is global; that of a strict `eval` is not.
    `${read(`vue/dist/${isVue2 ? 'vue.runtime.min.js' : 'vue.runtime.global.prod.js'}`)};window.Vue = Vue`,
    read(`vue-lockstep/dist/${file}`),
    `var module = {};${readFileSync(fixture('scenario.cjs'), 'utf8')};window.result = module.exports(Vue, VueLockstep)`,
  )
}

export const LOADERS = {
  ESM: (app) => inNode(app, 'esm.mjs', `${IMPORTS}console.log(await scenario(Vue, lockstep))`),
  CJS: (app) =>
    inNode(
      app,
      'cjs.cjs',
      `require('./scenario.cjs')(require('vue'), require('vue-lockstep')).then(console.log)`,
    ),
  'ESM and CJS at once': (app) =>
    inNode(
      app,
      'both.mjs',
      `${IMPORTS}import { createRequire } from 'node:module'
      const second = createRequire(import.meta.url)('vue-lockstep')
      if (second.onMounted === lockstep.onMounted) throw new Error('These should be two copies')
      console.log(await scenario(Vue, lockstep, second))`,
    ),
  Vite: (app) => withVite(app, BUNDLE_ENTRY),
  webpack: (app) => withWebpack(app, BUNDLE_ENTRY),
  '<script>': withScriptTag('vue-lockstep.global.js'),
  '<script>, production': withScriptTag('vue-lockstep.global.prod.js'),
}
