// The layer's teardown and events leave other code on Vue 2 as it is. Each test also runs on plain Vue.
import Tooltip from 'element-ui/lib/tooltip'
import { MountingPortal } from 'portal-vue'
import { defineComponent, LockstepPlugin } from 'vue-lockstep'
import pageStack from 'vue-page-stack'
import VueRouter from 'vue-router'
import { describe, expect, test } from 'vitest'
import Vue, { h as createElement, ref } from 'vue'
import {
  createLog,
  empty,
  h,
  mountChild,
  mountRoot,
  mountTab,
  settle,
  template,
} from '../test-shared/support'

const log = createLog()
const same = (definition) => definition

describe.each([
  ['plain Vue', same, []],
  ['wrapped', defineComponent, []],
  ['under the plugin', same, [LockstepPlugin]],
])('%s', (_, wrap, use) => {
  test('beforeDestroy may call $destroy, behind a flag', async () => {
    const Once = wrap({
      beforeDestroy() {
        log.add('before')
        if (this.isGoing) return
        this.isGoing = true
        this.$destroy()
      },
      destroyed: log.hook('destroyed'),
      render: empty,
    })
    await mountChild(Once, { use }).remove()
    expect(log.take()).toEqual(['before', 'before', 'destroyed', 'destroyed'])
  })

  test("a child's beforeDestroy may destroy its parent", async () => {
    const Child = wrap({
      beforeDestroy() {
        this.$parent.$destroy()
        log.add('child')
      },
      render: empty,
    })
    await mountChild(wrap({ destroyed: log.hook('parent'), render: () => h(Child) }), { use }).remove()
    expect(log.take()).toEqual(['child', 'parent'])
  })

  test('$options.beforeDestroy stays, and $destroy is called once', async () => {
    const beforeDestroy = () => {}
    const Base = {
      install({ prototype }) {
        const { $destroy } = prototype
        prototype.$destroy = function () {
          log.add('$destroy')
          $destroy.call(this)
        }
      },
    }
    function destroyed() {
      log.add(this.$options.beforeDestroy)
    }
    await mountChild(wrap({ beforeDestroy, destroyed, render: empty }), { use: [Base, ...use] }).remove()
    expect(log.take()).toEqual(['$destroy', [beforeDestroy]])
  })

  test('a tooltip in a portal, on a kept-alive page, is deactivated before it is destroyed', async () => {
    const target = document.body.appendChild(Object.assign(document.createElement('div'), { id: 'target' }))
    const Probe = { deactivated: log.hook('deactivated'), destroyed: log.hook('destroyed'), render: empty }
    const Page = wrap({
      components: { MountingPortal, Tooltip: Tooltip.default ?? Tooltip, Probe },
      ...template(`<p>
        <MountingPortal mount-to="#target" append><div><Tooltip content="tip"><b /></Tooltip><Probe /></div></MountingPortal>
      </p>`),
    })
    const { unmount, errors } = mountTab(Page, { use, catchErrors: true })
    await settle()
    expect(target.querySelector('b')).not.toBe(null)
    unmount()
    target.remove()
    expect([errors, log.take()]).toEqual([[], ['deactivated', 'destroyed']])
  })

  test("a home-made keep-alive's page still works after its holder has been removed", async () => {
    const [count, shown] = [ref(0), ref(true)]
    const Page = wrap({ beforeDestroy: log.hook('before'), render: () => h('b', null, `${count.value}`) })
    const root = {
      setup: () => ({ shown }),
      ...template('<p><vue-page-stack v-if="shown"><router-view /></vue-page-stack></p>'),
    }
    const prepare = (host) => {
      host.use(VueRouter)
      root.router = new VueRouter({ mode: 'abstract', routes: [{ path: '/', component: Page }] })
      host.use(pageStack.default ?? pageStack, { router: root.router })
      root.router.push('/')
    }
    const { el } = mountRoot(root, { use, prepare })
    for (const step of [() => (shown.value = false), () => (shown.value = true), () => count.value++]) {
      step()
      await settle()
    }
    expect([el.textContent, log.take()]).toEqual(['1', []])
  })

  test('an instance whose $destroy has been replaced is spared', async () => {
    const Spared = wrap({ beforeDestroy: log.hook('before'), render: empty })
    const { vm, remove } = mountChild(Spared, { use })
    vm.$destroy = () => {}
    await remove()
    expect([log.take(), vm._scope.active]).toEqual([[], true])
  })

  test("an element's data may be frozen, and may have a remove hook", async () => {
    const shown = ref(true)
    const Child = wrap({ beforeDestroy: log.hook('before'), render: empty })
    const remove = (_, detach) => [log.add('remove'), detach()]
    const data = Object.freeze({ attrs: { id: 'a' }, hook: Object.freeze({ remove }) })
    const render = () =>
      createElement('p', [shown.value && createElement('div', data, [createElement(Child)])])
    const { el } = mountRoot({ render }, { use })
    shown.value = false
    await settle()
    expect([el.innerHTML, log.take().sort()]).toEqual(['<p></p>', ['before', 'remove']])
  })

  test.each(['vue:mounted', 'hook:beforeUnmount', 'hook:before-update'])('a bus carries %s', (event) => {
    const bus = new (mountRoot({ render: empty }, { use }).host)()
    const listener = log.hook('on')
    bus.$on(event, listener).$once(event, log.hook('once')).$emit(event).$emit(event)
    bus.$off(event, listener).$emit(event).$on(event, listener).$off(event).$emit(event).$destroy()
    expect(log.take()).toEqual(['on', 'once', 'on'])
  })

  test("$on('vue:mounted') is no hook event", () => {
    function created() {
      this.$on('vue:mounted', log.hook('heard'))
    }
    mountRoot({ created, render: empty }, { use })
    expect(log.take()).toEqual([])
  })
})

test("a failing early hook reaches errorCaptured and the app, with Vue's info", async () => {
  const seen = []
  const Child = defineComponent({ beforeDestroy: () => Promise.reject(new Error('late')), render: empty })
  const parent = { errorCaptured: (_error, _vm, info) => void seen.push(info) }
  const { remove, errors } = mountChild(Child, { parent, catchErrors: 'info' })
  await remove()
  await Vue.nextTick()
  expect([seen, errors]).toEqual([['beforeDestroy hook (Promise/async)'], seen])
})
