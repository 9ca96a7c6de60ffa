// Each way in which an app can load code. Each resolves to the code's result.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { JSDOM, VirtualConsole } from 'jsdom'
import { build } from 'vite'
import { expect } from 'vitest'
import webpack from 'webpack'
import { runNode } from '../support/commands'
import { read, writeFiles } from '../support/files'

export const fixture = (name) => read(new URL(`fixtures/${name}`, import.meta.url))

const INSTALL_DOM = `data:text/javascript,import { installDom } from '${pathToFileURL('scripts/lib/environment.mjs')}'; installDom()`

/** The result is the first line that is printed, since Vue 2 prints its tips on a timer. */
export async function inNode(app, file, source) {
  writeFiles(app, { [file]: source })
  return (await runNode(app, '--import', INSTALL_DOM, file)).split('\n')[0]
}

/** Runs scripts in a page with no `process`, no `require` and no bundler. The result is the global `result`. */
export function inScriptTags(...scripts) {
  const { window } = new JSDOM('', { runScripts: 'outside-only', virtualConsole: new VirtualConsole() })
  for (const script of scripts) window.eval(script)
  return window.result
}

export async function withVite(app, source, define) {
  writeFiles(app, { 'vite-entry.mjs': source })
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    define,
    build: {
      write: false,
      rolldownOptions: { input: join(app, 'vite-entry.mjs'), output: { format: 'iife' } },
    },
  })
  return inScriptTags(output[0].code)
}

export async function withWebpack(app, source) {
  writeFiles(app, { 'webpack-entry.mjs': source })
  const stats = await promisify(webpack)({
    mode: 'production',
    context: app,
    entry: './webpack-entry.mjs',
    output: { path: join(app, 'out') },
    performance: false,
    // Minifying takes most of the time. `npm run size` and the toolchains' builds do it.
    optimization: { minimize: false },
  })
  expect([...stats.compilation.errors, ...stats.compilation.warnings].map(String)).toEqual([])
  return inScriptTags(read(join(app, 'out/main.js')))
}
