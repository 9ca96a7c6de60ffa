// A slip in an argument gets the same error on both majors, which names that argument.
import { test } from 'vitest'
import * as vue from 'vue'
import * as lockstep from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { createApp, fromHost, shareApp, toHost } from 'vue-lockstep/vue'
import { fromVue2, shareVue2, Vue } from 'vue-lockstep/vue2'
import { byMajor, expectRejected, expectWarning, isDev, isVue2, runtime } from './support'

const noop = () => {}
const hostApp = () => runtime.createApp({}).host

const TAKE_OPTIONS = {
  useErrorBoundary: (options) => lockstep.useErrorBoundary(options),
  useOnUpdated: (options) => lockstep.useOnUpdated(noop, options),
  withLockstep: (options) => lockstep.withLockstep({}, options),
  defineComponent: (options) => lockstep.defineComponent(noop, options),
  LockstepPlugin: (options) => lockstep.LockstepPlugin.install(hostApp(), options),
  shareApp: (options) => shareApp(createApp({}), options),
  fromVue2: (options) => fromVue2({}, options),
}

test.each(Object.entries(TAKE_OPTIONS))('%s takes its options in an object', (_, call) => {
  for (const slip of [noop, ['click'], 'vue2', 5]) expectRejected(() => call(slip), 'options', 'an object')
})

test('shareVue2 takes an app, and options in an object', () => {
  expectRejected(() => shareVue2({}), 'app', byMajor({ vue2: "the app's root", vue3: 'what createApp()' }))
  expectRejected(() => shareVue2(hostApp(), noop), 'rootOptions', 'an object')
})

test('shareApp takes an app, and not Vue', () => {
  for (const slip of [Vue, vue, {}, undefined])
    expectRejected(() => shareApp(slip), 'app', 'what createApp()')
})

test('a plugin takes an app of the running major', () => {
  for (const slip of isVue2 ? [{}, undefined] : [{}, undefined, Vue])
    expectRejected(() => lockstep.LockstepPlugin.install(slip), 'app', 'Vue itself')
  if (isVue2) expectRejected(() => Vue3Timing.install({}), 'app', 'Vue itself')
})

const TAKE_A_COMPONENT = [
  ['withLockstep', 'definition', lockstep.withLockstep],
  ['defineComponent', 'definition', lockstep.defineComponent],
  ['defineDirective', 'definition', lockstep.defineDirective],
  ['fromVue2', 'component', fromVue2],
  // In a production build of Vue 3, these two only return their argument.
  ...(isVue2 || isDev
    ? [
        ['toHost', 'component', toHost],
        ['fromHost', 'component', fromHost],
      ]
    : []),
]

test.each(TAKE_A_COMPONENT)('%s takes a %s, and warns of a promise of one', (_, argument, call) => {
  for (const slip of [undefined, 'div', [{}]]) expectRejected(() => call(slip), argument, 'a')
  call(Promise.resolve({}))
  expectWarning(new RegExp(`${argument} is a promise. Pass what it resolves to`))
})

test.each(Object.keys(lockstep).filter((name) => /^(on|while|useOn|useUnmounted|interrupt)/.test(name)))(
  '%s takes a function',
  (name) => {
    const argument = name.startsWith('while') ? 'effect' : 'callback'
    for (const slip of [undefined, {}, Promise.resolve()])
      expectRejected(() => lockstep[name](slip), argument, 'a function')
  },
)
