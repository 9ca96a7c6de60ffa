// Looks for the private fields that the layer reads, in real objects of a Vue 2. Each field's reason is beside its use.
import type { Constructor } from '../constructor'
import { globalVueOf, type Vue2Vm } from '../vue2'
import { createWatcher, type DepClass } from '../vue2Watcher'
import { requireFields } from './refuse'

type GlobalVue = ReturnType<typeof globalVueOf>

interface ProbedVue extends GlobalVue {
  version: string
  prototype: Vue2Vm
  /** `defineReactive` returns the `Dep` that it makes. */
  util: GlobalVue['util'] & { defineReactive(target: object, key: string, value: unknown): object }
}

interface ProbedVm extends Vue2Vm {
  /** Makes an empty vnode. */
  _e(): object
}

function probe(Vue: ProbedVue, vm: Vue2Vm): void {
  const { version, prototype, util } = Vue
  requireFields(version, vm, '_scope _vnode _watcher _events _hasHookEvent _provided _update __patch__')
  requireFields(version, vm, '_inactive _isMounted _isBeingDestroyed _isDestroyed')
  requireFields(version, vm._scope, 'effects cleanups on off')
  requireFields(version, (vm as ProbedVm)._e(), 'elm componentInstance componentOptions')
  const dep = util.defineReactive({}, 'any', 0)
  requireFields(version, dep, 'addSub removeSub depend notify')
  requireFields(
    version,
    createWatcher(prototype, dep.constructor as DepClass),
    'getter lazy sync post addDep cleanupDeps',
  )
}

/** `vm` must have reached `beforeCreate`. */
export function probeInstance(vm: Vue2Vm): void {
  probe(globalVueOf(vm.constructor) as ProbedVue, vm)
}

/** Probes with an instance of its own. That has none of Vue's global options, so no mixin sees it. */
export function probeConstructor(constructor: object): void {
  const Vue = globalVueOf(constructor as Constructor) as ProbedVue
  requireFields(Vue.version, Vue.prototype, '_init')
  const vm: Vue2Vm = Object.create(Vue.prototype, { constructor: { value: { options: {} } } })
  vm._init()
  probe(Vue, vm)
}
