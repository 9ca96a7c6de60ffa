import * as Vue from 'vue'
import { getMigrationReport, LockstepPlugin, withLockstep } from 'vue-lockstep'
import Plain from './Plain.vue'
import Styled from './Styled.vue'
import WrapsItself from './WrapsItself.vue'

const isVue2 = Vue.version < '3'
const hasPlugin = location.search === '?plugin'
const components = [hasPlugin ? Plain : withLockstep(Plain), withLockstep(Styled), WrapsItself]
const shown = Vue.ref(true)
const root = {
  render: () => Vue.h('div', shown.value ? components.map((component) => Vue.h(component)) : []),
}

globalThis.calls = []
globalThis.toggle = async () => {
  globalThis.calls = []
  for (const value of [false, true]) {
    shown.value = value
    await Vue.nextTick()
  }
  return globalThis.calls
}
globalThis.reportRows = () =>
  getMigrationReport().map(({ component, kind, phase }) => `${component} ${kind} ${phase}`)

// A copy, so that webpack does not look for the other major's exports.
const { default: Vue2, createApp } = { ...Vue }
const host = isVue2 ? Vue2 : createApp(root)
if (hasPlugin) host.use(LockstepPlugin, { report: true })
if (isVue2) new Vue2(root).$mount('#app')
else host.mount('#app')
