// The shared specs, which use every entry, run on the built package with each Vue of the peer range.
import { describe, expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { bin, tryToRun } from '../support/commands'
import { VUE2, VUE3, VUE_NEXT } from '../support/setUps'

/** The lowest of each major, and the last of each minor. 3.2.47 is both. */
const VERSIONS = ['2.7.8', VUE2, '3.2.47', '3.3.13', '3.4.38', VUE3, VUE_NEXT]

/** A Vue that the checkout does not have, with the packages that must fit it. */
function packagesFor(vue) {
  // The last releases of each that run on Vue 3.2.
  if (vue >= '3') return { vue, '@vue/test-utils': '2.4.1', 'vue-router': '4.2.5', pinia: '2.0.36' }
  return {
    vue,
    vue2: `npm:vue@${vue}`,
    'vue2-test-utils': 'npm:@vue/test-utils@1.3.6',
    'vue-template-compiler': vue,
    'vue-server-renderer': vue,
    'vue-router3': 'npm:vue-router@3.6.5',
    vuex3: 'npm:vuex@3.6.2',
  }
}

describe.each(VERSIONS)('Vue %s', (vue) => {
  test.each(['development', 'production'])('%s', async (mode) => {
    // `npm test` runs the property tests at length. Here they only have to meet each Vue.
    const env = { MATRIX_VERSION: vue, MATRIX_MODE: mode, PROGRAMS: process.env.PROGRAMS ?? '10' }
    if (vue !== VUE2 && vue !== VUE3) {
      // A release candidate satisfies nobody's peer range.
      const npmFlags = ['--legacy-peer-deps', '--ignore-scripts']
      env[`MATRIX_VUE${vue[0]}_FROM`] = await createApp({ dependencies: packagesFor(vue), npmFlags })
    }
    const args = ['run', '--project', `vue${vue[0]}`, '--reporter=dot', '--maxWorkers=1']
    const { code, stdout, stderr } = await tryToRun(bin('vitest'), args, { env })
    expect(code, stdout + stderr).toBe(0)
  })
})
