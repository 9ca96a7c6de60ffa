// A user's strict TypeScript. The package's own declarations are checked too.
import { describe, expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { bin, tryToRun } from '../support/commands'
import { bare, VUE2, VUE3 } from '../support/setUps'
import { fixture } from './loaders'

const FILES = {
  'types.mts': fixture('types.ts'),
  'types.cts': fixture('types.ts'),
  'render-types.tsx': fixture('render-types.tsx'),
}

/** An old Vue's own declarations do not pass a new compiler, so errors in other packages do not count. */
async function typeErrors(vue, ...args) {
  const cwd = await createApp(bare(vue), FILES)
  const { code, stdout, stderr } = await tryToRun(
    bin('tsc'),
    ['--strict', '--noEmit', '--skipDefaultLibCheck', '--target', 'es2021', ...args],
    { cwd },
  )
  const errors = stdout.split('\n').filter((line) => line.includes('error TS'))
  if (code && !errors.length) return [stdout + stderr]
  return errors.filter((line) => !/^node_modules\/(?!vue-lockstep)/.test(line))
}

describe.each([VUE2, '3.2.47', VUE3])('Vue %s', (vue) => {
  test('the main entry, for a bundler', async () => {
    expect(await typeErrors(vue, '--module', 'preserve', 'types.mts')).toEqual([])
  })

  test('the main entry, for Node', async () => {
    expect(await typeErrors(vue, '--module', 'nodenext', 'types.mts', 'types.cts')).toEqual([])
  })
})

// On 3.2 the entry is that Vue, which lacks some of the names.
describe.each([VUE2, VUE3])('Vue %s', (vue) => {
  test.each(['preserve', 'nodenext'])('vue-lockstep/vue, with module %s', async (module) => {
    expect(await typeErrors(vue, '--module', module, '--jsx', 'react-jsx', 'render-types.tsx')).toEqual([])
  })
})
