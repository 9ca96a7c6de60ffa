// Vue 2 appends Composition hooks to the lists of Options hooks. Right after `created`, those
// move to the end. That is when Vue 3 registers them, so later hooks follow them on both majors.
import { claim, ORDER, orderOfPhase } from '../../../internals/claims'
import { hooksIn } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { declaredHooks, hooksOf, type HookLists, type Vue2Vm } from '../../../internals/vue2'
import { isKeepAlivePhase, type Phase } from '../../../internals/phases'
import { phasesToOrder } from '../phases'
import { inKeepAliveOrder } from './keepAlive'

export function alignOrder(vm: Vue2Vm): void {
  const options = vm.$options
  if (options.lockstep !== 'vue3' || !claim(vm, ORDER)) return
  // This must be read now, before `setup` adds any hook.
  declaredHooks(vm)
  options.created = hooksIn(options, 'created').concat(hide(moveAll))
}

function moveAll(this: Vue2Vm): void {
  const declared = declaredHooks(this)
  for (const phase of phasesToOrder(declared, this.$options.activated || this.$options.deactivated)) {
    moveOptionsHooksLast(this, phase, declared)
  }
}

export function alignPhase(vm: Vue2Vm, phase: Phase): void {
  if (vm.$options.lockstep || !claim(vm, orderOfPhase(phase))) return
  const declared = declaredHooks(vm)
  // An event, unlike a hook, still fires when it is added while `created` is running.
  vm.$on(
    'hook:created',
    hide(() => moveOptionsHooksLast(vm, phase, declared)),
  )
}

function moveOptionsHooksLast(vm: Vue2Vm, phase: Phase, declared: HookLists): void {
  const hooks = hooksOf(vm, phase)
  if (!hooks) return
  const optionsHooks = declared[phase.vue2Name]
  if (optionsHooks && optionsHooks !== hooks) {
    for (let moved = 0; moved < optionsHooks.length; moved++) hooks.push(hooks.shift()!)
  }
  if (isKeepAlivePhase(phase)) vm.$options[phase.vue2Name] = inKeepAliveOrder(vm, phase, hooks)
}
