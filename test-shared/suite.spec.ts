import { createRequire } from 'node:module'
import * as testUtils from '@vue/test-utils'
import { expect, test } from 'vitest'
import * as vue from 'vue'
import * as demi from 'vue-demi'
import { expectWarning, isVue2, mountRoot } from './support'

const require = createRequire(import.meta.url)

test('the suite runs on its own major', () => {
  expect(parseInt(vue.version)).toBe(globalThis.suite.major)
  expect(vue.version).toBe(process.env.MATRIX_VERSION || vue.version)
  expect(demi.isVue2).toBe(isVue2)
  expect('createLocalVue' in testUtils).toBe(isVue2)
})

test('import, require and vue-demi give one Vue', () => {
  expect(require('vue').ref).toBe(vue.ref)
  expect(demi.ref).toBe(vue.ref)
  expect(require('vue-demi').ref).toBe(vue.ref)
})

test('Vue warns in development only, and the suite hears it', () => {
  mountRoot({ inject: ['missing'], render: () => vue.h('i') })
  expectWarning(/injection "missing" not found/i)
})
