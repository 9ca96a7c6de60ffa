// The manual, followed to the letter in a new project.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { run, runBin, writeFiles } from '../lib/sandbox.mjs'
import { passedIn } from './test-runners.mjs'

const read = (path) => readFileSync(path, 'utf8')

/** The shell blocks of `page` that come after the heading `from`, and before the heading `to`. */
export function commandsIn(page, from, to) {
  const text = read(page)
  const section = text.slice(text.indexOf(from), to && text.indexOf(to))
  return [...section.matchAll(/```sh\n(.*?)```/gs)].map(([, lines]) => lines).join('')
}

const pnpm = (app, ...args) =>
  run(resolve('node_modules/.bin/pnpm'), [...args, '--store-dir', '../pnpm-store'], { cwd: app })
const evaluate = (app, code) =>
  run(process.execPath, ['--input-type=module', '--eval', code], { cwd: app }).trim()

const snippets = (vue) => ({
  name: `Snippets under pnpm, Vue ${vue}`,
  isQuick: true,
  dependencies: { vue },
  expected: 'loaded',
  run({ app }) {
    pnpm(app, 'install')
    const files = ['examples/docs', 'examples/recipes']
      .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
      .filter((file) => file.endsWith('.js') && !/\.(config|spec)\.js$/.test(file))
    writeFiles(app, Object.fromEntries(files.map((file) => [file.replace(/js$/, 'mjs'), read(file)])))
    const imports = files.map((file) => `await import('./${file.replace(/js$/, 'mjs')}')`)
    return evaluate(
      app,
      `await import('vue'); globalThis.window = {}; ${imports.join(';')}; console.log('loaded')`,
    )
  },
})

export const GUIDES = [
  snippets('2.7.16'),
  snippets('3.5.47'),
  {
    name: "Troubleshooting vue-demi's postinstall",
    dependencies: { vue: '2.7.16' },
    expected: ['false', 'true'],
    run({ app }) {
      const isVue2 = () =>
        evaluate(
          app,
          "import { createRequire as from } from 'node:module'; console.log(from(import.meta.resolve('vue-lockstep'))('vue-demi').isVue2)",
        )
      pnpm(app, 'install')
      const before = isVue2()
      const env = {
        PATH: `${resolve('node_modules/.bin')}:${process.env.PATH}`,
        npm_config_store_dir: '../pnpm-store',
      }
      run('sh', ['-ec', commandsIn('docs/troubleshooting.md', '## Another package', '## The app crashes')], {
        cwd: app,
        env,
      })
      return [before, isVue2()]
    },
  },
  {
    name: 'The guide to testing .vue files',
    manifest: { type: 'module' },
    expected: '2 passed (2)',
    run({ app }) {
      run('sh', ['-ec', commandsIn('docs/library-authors.md', '## Test on both majors')], { cwd: app })
      writeFiles(app, {
        'vitest.config.js': read('examples/docs/vitest.config.js'),
        'Hello.vue':
          '<script setup lang="ts">\nconst text: string = "hello"\n</script>\n<template><p>{{ text }}</p></template>',
        'hello.spec.js': `import { expect, test } from 'vitest'
          import { mount } from 'vue-lockstep/testing'
          import 'vue-router'
          import Hello from './Hello.vue'
          test('renders', () => expect(mount(Hello).text()).toBe('hello'))`,
      })
      return passedIn(runBin(app, 'vitest', ['run'], { NO_COLOR: '1', CI: 'true' }))
    },
  },
]
