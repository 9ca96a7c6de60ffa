import { globalOptionsIn, hooksIn } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { isToolHook } from '../../internals/tooling'
import type { Hook } from '../../internals/vm'
import type { HookLists, Vue2App, Vue2Vm } from '../../internals/vue2'
import type { Phase } from '../../internals/phases'
import { isSpy, spyBefore, spyOnList, type Recorder } from './spy'

export function traceApp(Vue: Vue2App, phases: Phase[], record: Recorder): void {
  Vue.mixin({
    beforeCreate: hide(function (this: Vue2Vm) {
      traceCreation(this, record)
      traceLaterPhases(this, phases, record)
    }),
  })
}

/** Whether `hook` is the component's, and not the layer's, a tool's or a global mixin's. */
function isOwn(vm: Vue2Vm, name: string, hook: Hook): boolean {
  return (
    !hook.hidden && !isToolHook(hook, name) && !hooksIn(globalOptionsIn(vm.$options), name).includes(hook)
  )
}

function traceCreation(vm: Vue2Vm, record: Recorder): void {
  const options = vm.$options
  const spy = (name: string) => (hook: Hook) =>
    isOwn(vm, name, hook) && !isSpy(hook) ? spyBefore(hook, (self) => record(self, name, 'options')) : hook

  // Vue is iterating over this list, which all instances share: it is changed in place, and put back.
  const running = hooksIn(options, 'beforeCreate')
  const original = [...running]
  running.splice(0, running.length, ...original.map(spy('beforeCreate')))
  vm.$on(
    'hook:beforeCreate',
    hide(() => running.splice(0, running.length, ...original)),
  )

  const { setup } = options
  if (setup) {
    options.setup = (props, context) => {
      record(vm, 'setup', 'composition')
      return setup(props, context)
    }
  }
  options.created = hooksIn(options, 'created').map(spy('created'))
}

function traceLaterPhases(vm: Vue2Vm, phases: Phase[], record: Recorder): void {
  const lists = vm.$options as HookLists
  const declared: HookLists = {}

  // Between `beforeCreate` and `setup`, the lists hold the Options hooks and no others.
  const noteDeclared = hide(() => {
    for (const name of phases.map((phase) => phase.vue2Name)) declared[name] = hooksIn(lists, name)
  })
  const spyOnLists = hide(() => {
    for (const phase of phases) {
      const name = phase.vue2Name
      spyOnList(lists, name, (hook, call) => {
        const api = declared[name]!.includes(hook) ? 'options' : 'composition'
        if (isOwn(vm, name, hook)) record(vm, phase.name, api)
        return call()
      })
    }
  })
  vm.$on('hook:beforeCreate', noteDeclared)
  // Last of all, after the layer's own listeners have put the lists in order.
  lists.created!.push(hide(() => vm.$on('hook:created', spyOnLists)))
}
