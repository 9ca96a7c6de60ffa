// The manual, followed to the letter in a new project.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { npmInstall, run, runBin, writeFiles } from '../lib/sandbox.mjs'
import { useGuests, viteDev } from './plugins.mjs'
import { passedIn } from './test-runners.mjs'

const read = (path) => readFileSync(path, 'utf8')

/** The shell blocks of `page` that come after the heading `from`, and before the heading `to`. */
export function commandsIn(page, from, to) {
  const text = read(page)
  const section = text.slice(text.indexOf(from), to && text.indexOf(to))
  return [...section.matchAll(/```sh\n(.*?)```/gs)].map(([, lines]) => lines).join('')
}

/** Follows a section from top to bottom: runs each shell block, and saves each other block under its file's name. */
export function follow(page, from, to, { app, tarball }) {
  const text = read(page)
  const blocks = text
    .slice(text.indexOf(from), text.indexOf(to))
    .matchAll(/(?:<!-- (\S+) -->\n)?```\w+\n(.*?)```/gs)
  for (const [, file, code] of blocks) {
    if (file) writeFiles(app, { [basename(file)]: code })
    else run('sh', ['-ec', code.replace('npm install vue-lockstep', `npm install ${tarball}`)], { cwd: app })
  }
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

/** The first is right, and each of the others has one mistake. */
const USES_OF_TOGGLE = {
  Right:
    '<Toggle v-model="on" @flip="(isOn) => (on = isOn)" v-slot="{ isOn }">{{ (on = isOn) }} {{ toggle && toggle.focus() }}</Toggle>',
  Event: '<Toggle @flip="(isOn) => (text = isOn)" />',
  Method: '<Toggle>{{ toggle && toggle.blur() }}</Toggle>',
  Model: '<Toggle v-model="text" />',
  Slot: '<Toggle v-slot="{ isOn }">{{ (text = isOn) }}</Toggle>',
}

const libraryTypes = (vue) => ({
  name: `The guide's types for a library, by vue-tsc on ${vue}`,
  dependencies: { vue, 'vue-tsc': '2.2.12', typescript: '5.8' },
  expected: ['Event.vue', 'Method.vue', 'Model.vue', 'Slot.vue'],
  run({ app }) {
    npmInstall(app)
    const page = (use) => `<script setup lang="ts">
      import { ref } from 'vue'
      import { Toggle } from './toggle'
      const on = ref(true), text = ref(''), toggle = ref<InstanceType<typeof Toggle>>()
      </script><template>${use}</template>`
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'ES2020',
      module: 'ESNext',
      moduleResolution: 'bundler',
    }
    writeFiles(app, {
      ...Object.fromEntries(Object.entries(USES_OF_TOGGLE).map(([name, use]) => [`${name}.vue`, page(use)])),
      'toggle.d.ts': read('examples/docs/library/toggle.d.ts'),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    })
    return [
      ...new Set(run('sh', ['-c', 'node_modules/.bin/vue-tsc || true'], { cwd: app }).match(/^\w+\.vue/gm)),
    ]
  },
})

export const GUIDES = [
  libraryTypes('2.7.16'),
  libraryTypes('3.5.47'),
  {
    name: 'The guide to one build',
    expected: Array(2).fill('<button role="switch" aria-checked="true" data-v>on</button>'),
    run({ app, tarball }) {
      const library = join(app, 'library')
      mkdirSync(library)
      follow('docs/library-authors.md', '## One build', '## The lifecycle alone', { app: library, tarball })
      const toggle = `h(Toggle, data, content)`
      const RENDER = {
        '2.7.16': `import Vue from 'vue'\nimport { createRenderer } from 'vue-server-renderer'
          const data = { model: { value: true, callback() {} } }, content = 'on'
          const html = await createRenderer().renderToString(new Vue({ render: (h) => ${toggle} }))`,
        '3.5.47': `import { h } from 'vue'\nimport { renderToString } from 'vue/server-renderer'
          const data = { modelValue: true }, content = () => 'on'
          const html = await renderToString(${toggle})`,
      }
      return Object.entries(RENDER).map(([vue, code]) => {
        npmInstall(app, `vue@${vue}`, 'vue-server-renderer@2.7.16', join(library, 'my-toggle-1.0.0.tgz'))
        const html = evaluate(app, `import { Toggle } from 'my-toggle'\n${code}\nconsole.log(html)`)
        return html.replace(/<!--.-->| data-server-rendered="true"|(?<=data-v)-\w+/g, '')
      })
    },
  },
  {
    name: 'The guide to moving a dependency',
    manifest: { type: 'module' },
    dependencies: { vue: '2.7.16', vite: '6', '@vitejs/plugin-vue2': '2.3.4', 'vue-multiselect': '2' },
    expected: 'docs',
    run({ app, browser, tarball }) {
      npmInstall(app)
      follow('docs/migrating.md', '## 5. Move', '### A whole kit', { app, tarball })
      run(process.execPath, ['webpack.config.cjs'], { cwd: app })
      writeFiles(app, {
        'index.html':
          '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="main.js"></script>',
        'main.js': "import Vue from 'vue'\nimport Tags from './Tags.vue'\nnew Vue(Tags).$mount('#app')",
      })
      return viteDev(app, (url) => useGuests(browser, url, (tab) => tab.textContent('.multiselect__tag')))
    },
  },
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
