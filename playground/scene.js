// The app that both Vues run. Every hook notes itself, so the timeline is what really ran.
import * as Vue from 'vue'
import { createRuntime } from '../scripts/lib/runtime.mjs'
import * as lockstep from '../src/index.ts'
import { Vue3Timing } from '../src/timing/index.ts'

const { h, keepAlive, createApp } = createRuntime(Vue)
export const { version } = Vue

/** `order` is one of the layer's, or `'off'` for plain Vue. Returns what a person can do. */
export function createScene(container, { order, isTimed }, note) {
  const isOn = order !== 'off'
  const define = (options) => (isOn ? lockstep.withLockstep(options, { order }) : options)
  const { onMounted, onUpdated, onActivated, onDeactivated, onBeforeUnmount, onErrorCaptured } = isOn
    ? lockstep
    : Vue
  const state = Vue.reactive({
    mounted: false,
    count: 0,
    tab: 'Inbox',
    broken: false,
    editor: 'Text',
    shortcut: 'Text',
  })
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

  // Each claims the shortcut as it is set up, and lets go of it as it leaves. Whether the new one has it depends on timing.
  const editor = (name) =>
    define({
      setup() {
        if (state.shortcut !== name) note(name, 'setup', 'claims Ctrl+S')
        state.shortcut = name
        onBeforeUnmount(() => {
          if (!state.mounted) return
          note(name, 'onBeforeUnmount', 'lets go of Ctrl+S')
          state.shortcut = 'nobody'
        })
      },
      render: () => h('span', { class: 'editor' }, `Ctrl+S: ${state.shortcut}`),
    })
  const editors = { Text: editor('Text'), Code: editor('Code') }

  const CurrentEditor = { render: () => h(editors[state.editor]) }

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
          h(CurrentEditor),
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
  if (isOn && isTimed) app.host.use(lockstep.LockstepPlugin, { order }).use(Vue3Timing)
  app.mount(container)

  const resume = () => endPause?.()
  return {
    mount: () =>
      Object.assign(state, {
        mounted: true,
        count: 0,
        tab: 'Inbox',
        broken: 0,
        editor: 'Text',
        shortcut: 'Text',
      }),
    editor: () => (state.editor = state.editor === 'Text' ? 'Code' : 'Text'),
    update: () => state.count++,
    swap: () => (state.tab = state.tab === 'Inbox' ? 'Drafts' : 'Inbox'),
    throw: () => state.broken++,
    pause: () => void interrupt(() => new Promise((resolve) => (endPause = resolve))),
    resume,
    unmount: () => ((state.mounted = false), Vue.nextTick(resume)),
    dispose: () => (app.unmount(), resume()),
  }
}
