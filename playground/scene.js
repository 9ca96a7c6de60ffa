// The app that both Vues run. Every hook notes itself, so the timeline is what really ran.
import * as Vue from 'vue'
import { createRuntime } from '../scripts/lib/runtime.mjs'
import * as lockstep from '../src/index.ts'

const { h, keepAlive, createApp } = createRuntime(Vue)
export const { version } = Vue

/** `order` is one of the layer's, or `'off'` for plain Vue. Returns what a person can do. */
export function createScene(container, order, note) {
  const isOn = order !== 'off'
  const define = (options) => (isOn ? lockstep.withLockstep(options, { order }) : options)
  const { onMounted, onUpdated, onActivated, onDeactivated, onBeforeUnmount, onErrorCaptured } = isOn
    ? lockstep
    : Vue
  const state = Vue.reactive({ mounted: false, count: 0, tab: 'Inbox', broken: false })
  let interrupt, endPause

  const tab = (name) =>
    define({
      name,
      setup() {
        onActivated(() => note(name, 'onActivated'))
        onDeactivated(() => note(name, 'onDeactivated'))
      },
      activated: () => note(name, 'activated'),
      render: () => h('span', { class: 'tab' }, name),
    })
  const tabs = { Inbox: tab('Inbox'), Drafts: tab('Drafts') }

  const Broken = {
    setup() {
      throw new Error('Thrown on purpose')
    },
    render: () => h('i'),
  }

  const Panel = define({
    setup() {
      const self = Vue.getCurrentInstance().proxy
      note('Panel', 'setup')
      onMounted(() => note('Panel', 'onMounted'))
      onUpdated(() => note('Panel', 'onUpdated', `count ${state.count}`))
      onBeforeUnmount(() =>
        note('Panel', 'onBeforeUnmount', `scrollTop ${Math.round(self.$el.querySelector('ol').scrollTop)}`),
      )
      onErrorCaptured((_error, _instance, info) => (note('Panel', 'onErrorCaptured', info), false))
      // Plain Vue has no pause.
      if (isOn) interrupt = lockstep.useInterruptReactive()
    },
    beforeCreate: () => note('Panel', 'beforeCreate'),
    mounted() {
      this.$el.querySelector('ol').scrollTop = 120
      note('Panel', 'mounted')
    },
    updated: () => note('Panel', 'updated'),
    beforeDestroy: () => note('Panel', 'beforeDestroy'),
    unmounted: () => note('Panel', 'unmounted'),
    render: () =>
      h('div', { class: 'panel' }, [
        h('div', { class: 'summary' }, [
          h('strong', { class: 'count' }, `Count ${state.count}`),
          keepAlive(h(tabs[state.tab])),
          state.broken ? h(Broken, { key: state.broken }) : h('i'),
        ]),
        h(
          'ol',
          null,
          Array.from({ length: 20 }, (_, index) => h('li', null, `Row ${index + 1}`)),
        ),
      ]),
  })

  const app = createApp({
    render: () => h('div', null, [state.mounted ? h(Panel) : h('p', { class: 'absent' }, 'Not mounted')]),
  })
  app.mount(container)

  const resume = () => endPause?.()
  return {
    mount: () => Object.assign(state, { mounted: true, count: 0, tab: 'Inbox', broken: 0 }),
    update: () => state.count++,
    swap: () => (state.tab = state.tab === 'Inbox' ? 'Drafts' : 'Inbox'),
    throw: () => state.broken++,
    pause: () => void interrupt(() => new Promise((resolve) => (endPause = resolve))),
    resume,
    unmount: () => ((state.mounted = false), Vue.nextTick(resume)),
    dispose: () => (app.unmount(), resume()),
  }
}
