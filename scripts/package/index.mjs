// Installs the packed tarball into throw-away apps, and uses it as each kind of user would.
// `--quick`, which CI passes, leaves out what needs a further install or build.
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox, npmInstall, pack, run } from '../lib/sandbox.mjs'
import { fixture, inNode, LOADERS, withVite } from './loaders.mjs'
import { buildRelease, RELEASES } from './released.mjs'
import { EXPECTED_PAGE, RENDER_LOADERS } from './render.mjs'

const isQuick = process.argv.includes('--quick')
const [VUE2, VUE3] = ['2.7.16', '3.5.47']
// Vue 3's order, from the documented table.
const EXPECTED =
  'setup, beforeCreate, hook:created, onMounted, watch 2, mounted, useOnUpdated, ' +
  'root beforeUnmount, clean-up, beforeDestroy, unmounted, hook:destroyed'

const bin = (name) => resolve('node_modules/.bin', name)
const sandbox = createSandbox()
const { verifyStep: step, finish } = createChecklist()

const tarball = pack(sandbox)
const createApp = (name, vue, source = `file:${tarball}`) =>
  sandbox.project(`${name} ${vue}`, { dependencies: { vue, 'vue-lockstep': source } })
const runScenario = (name, app, vue, loader) =>
  step(`Vue ${vue}, ${name}, ${loader}`, () => LOADERS[loader](app), `Vue ${vue}: ${EXPECTED}`)

await step('publint', () => run(bin('publint'), ['run', '--strict', tarball]))
await step('attw', () => run(bin('attw'), [tarball]))

const INSTALLERS = {
  npm: (app) => npmInstall(app),
  'npm --ignore-scripts': (app) => npmInstall(app, '--ignore-scripts'),
  'pnpm 10': (app) =>
    run(bin('pnpm'), ['install', '--store-dir', join(sandbox.root, 'pnpm-store')], { cwd: app }),
}
for (const vue of [VUE2, VUE3]) {
  for (const [name, install] of Object.entries(isQuick ? { npm: INSTALLERS.npm } : INSTALLERS)) {
    const app = createApp(name, vue)
    install(app)
    for (const loader in LOADERS) {
      if (name === 'npm' || !loader.startsWith('<script>')) await runScenario(name, app, vue, loader)
    }
    for (const [loader, load] of Object.entries(RENDER_LOADERS)) {
      await step(`Vue ${vue}, ${name}, vue-lockstep/vue, ${loader}`, () => load(app), EXPECTED_PAGE)
    }
    await step(
      `Vue ${vue}, ${name}, brings no test tool`,
      () => ['vitest', '@vue/test-utils'].some((tool) => existsSync(join(app, 'node_modules', tool))),
      false,
    )
  }
}

for (const commit of isQuick ? [] : RELEASES) {
  const release = buildRelease(commit, sandbox.root)
  for (const vue of [VUE2, VUE3]) {
    const app = createApp(`beside ${commit}`, vue)
    // The release is copied in by hand, so its dependency must be where it can see it.
    npmInstall(app, 'vue-demi@0.14.10')
    for (const name of ['package.json', 'dist']) {
      cpSync(join(release, name), join(app, 'node_modules/released', name), { recursive: true })
    }
    await step(
      `Vue ${vue}, beside release ${commit}, no hook is lost or doubled`,
      () => inNode(app, 'two-copies.cjs', readFileSync(fixture('two-copies.cjs'))),
      '20 combinations',
    )
  }
}

for (const vue of [VUE2, '3.2.47', VUE3]) {
  const app = createApp('types', vue)
  npmInstall(app)
  for (const name of ['types.mts', 'types.cts']) copyFileSync(fixture('types.ts'), join(app, name))
  // Our declarations are checked too. Old Vues' own do not pass a new compiler, so only our errors count.
  const check = (...args) => {
    try {
      return run(bin('tsc'), ['--strict', '--noEmit', '--target', 'es2021', ...args], {
        cwd: app,
      })
    } catch ({ message }) {
      const errors = message.split('\n').filter((line) => /error TS/.test(line))
      return errors.length
        ? errors.filter((line) => !/^node_modules\/(?!vue-lockstep)/.test(line)).join('\n')
        : message
    }
  }
  await step(`Vue ${vue}, strict TypeScript, bundler`, () => check('--module', 'preserve', 'types.mts'), '')
  await step(
    `Vue ${vue}, strict TypeScript, Node`,
    () => check('--module', 'nodenext', 'types.mts', 'types.cts'),
    '',
  )
  // On 3.2 the entry is that Vue, which lacks some of the names.
  if (vue !== '3.2.47') {
    copyFileSync(fixture('render-types.tsx'), join(app, 'render-types.tsx'))
    const checkRender = (module) => check('--module', module, '--jsx', 'react-jsx', 'render-types.tsx')
    await step(
      `Vue ${vue}, types of vue-lockstep/vue`,
      () => checkRender('preserve') + checkRender('nodenext'),
      '',
    )
  }
  if (vue !== VUE2) {
    await step(
      `Vue ${vue}, with __VUE_OPTIONS_API__ off`,
      () =>
        withVite(app, readFileSync(fixture('no-options-api.mjs'), 'utf8'), { __VUE_OPTIONS_API__: 'false' }),
      'mounted true, boom in watcher callback, watch, updated, clean-up, unmounted',
    )
  }
}

if (!isQuick) {
  // The working tree, and not HEAD, so that uncommitted work is what gets tried.
  const repository = join(sandbox.root, 'repository')
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'])
    .split('\n')
    .filter((file) => file && existsSync(file))
  for (const file of files) cpSync(file, join(repository, file))
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: repository })
  git('init')
  git('add', '.')
  git('commit', '--message', 'Snapshot')
  const app = createApp('git', VUE3, `git+file://${repository}`)
  npmInstall(app)
  await runScenario('from a git URL', app, VUE3, 'ESM')
}

await step(
  'the example library passes on both majors',
  () => {
    const library = join(sandbox.root, 'library')
    cpSync('examples/library', library, { recursive: true })
    npmInstall(library, tarball, 'vue-demi')

    const dependencies = {
      'esm-dependency/index.mjs': `export { ref as fromVue } from 'vue'; export { ref as fromDemi, isVue2 } from 'vue-demi'`,
      'cjs-dependency/index.cjs': `const demi = require('vue-demi'); module.exports = { fromVue: require('vue').ref, fromDemi: demi.ref, isVue2: demi.isVue2 }`,
    }
    for (const [path, source] of Object.entries(dependencies)) {
      const [name, main] = path.split('/')
      mkdirSync(join(library, 'node_modules', name))
      writeFileSync(join(library, 'node_modules', name, 'package.json'), JSON.stringify({ name, main }))
      writeFileSync(join(library, 'node_modules', path), source)
    }
    copyFileSync(fixture('one-vue.spec.js'), join(library, 'one-vue.spec.js'))
    return /Tests +(.*)/.exec(run('npm', ['test'], { cwd: library, env: { NO_COLOR: '1', CI: 'true' } }))[1]
  },
  '6 passed (6)',
)

finish()
