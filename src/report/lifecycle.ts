// The findings about hooks: their names, their order and their events.
import { chainOf, type Options } from '../internals/definition'
import { authoredHooks } from '../internals/tooling'
import type { Vm } from '../internals/vm'
import { definitionsOf } from '../lifecycle/names'
import { BEFORE_CREATE, CREATED, hookNameOf, PHASES, TEARDOWN_PHASES, type Phase } from '../internals/phases'
import { describeInstance } from './describe'
import { addEntry } from './entries'
import { countCompositionHooks } from './inspect'
import { note, type Finding } from './note'
import { originOf } from './origin'
import { originOfGlobalMixin } from './registrations'
import type { Origin } from './stack'

const has = (options: Options, name: string): boolean =>
  authoredHooks(options, name).some((hook) => !hook.hidden)

const declares = (options: Options, phase: Phase): boolean =>
  has(options, phase.name) || has(options, phase.vue2Name)

function nameFinding(options: Options, { name, vue2Name }: Phase): Finding | undefined {
  if (has(options, name) === has(options, vue2Name)) return undefined
  return has(options, vue2Name)
    ? { kind: 'vue2-name', phase: name, fix: `Rename ${vue2Name} to ${name}.`, blocks: true }
    : {
        kind: 'vue3-name',
        phase: name,
        fix: `None on Vue 3. Vue 2.7 needs the layer to run ${name}.`,
        blocks: false,
      }
}

export function inspectNames(vm: Vm): void {
  const { parts, globals } = describeInstance(vm)
  for (const options of globals) {
    for (const finding of TEARDOWN_PHASES.map((phase) => nameFinding(options, phase))) {
      if (finding)
        addEntry(options, {
          component: '(global mixin)',
          ...originOfGlobalMixin(options),
          via: 'mixin',
          ...finding,
        })
    }
  }
  for (const { options } of parts) {
    for (const phase of TEARDOWN_PHASES) {
      const finding = nameFinding(options, phase)
      if (finding) note(vm, finding, (other) => nameFinding(other, phase)?.kind === finding.kind)
    }
  }
}

export function inspectCreation(vm: Vm): void {
  const { parts } = describeInstance(vm)
  const isIn = (options: Options): boolean => declares(options, BEFORE_CREATE)
  if (!vm.$options.setup || !parts.some(({ options }) => isIn(options))) return
  const fix = 'Move the code of beforeCreate into setup().'
  note(
    vm,
    {
      kind: 'creation-order',
      phase: BEFORE_CREATE.name,
      fix,
      blocks: vm.$options.lockstep === 'vue2' && isWrapped(vm),
    },
    isIn,
  )
}

const isWrapped = (vm: Vm): boolean =>
  definitionsOf(vm).some((definition) => chainOf(definition).some(({ lockstep }) => lockstep))

export function inspectOrder(vm: Vm): void {
  const { parts, globals } = describeInstance(vm)
  const chain = [...globals, ...parts.map(({ options }) => options)]
  for (const phase of PHASES) {
    const isIn = (options: Options): boolean => declares(options, phase)
    if (!countCompositionHooks(vm, phase) || !chain.some(isIn)) continue
    const fix = `Use one API: ${phase.name} and ${hookNameOf(phase)} swap places on Vue 3.`
    note(vm, { kind: 'mixed-order', phase: phase.name, fix, blocks: vm.$options.lockstep === 'vue2' }, isIn)
  }
}

/** The row is named after `vm`, which fires the event. It belongs to whoever listens: a template's component, or a caller. */
export function noteHookEvent(vm: Vm, phase: Phase, listener: { author?: Vm; caller?: Origin }): void {
  const { author, caller } = listener
  const hook = phase === CREATED ? 'created' : hookNameOf(phase)
  const fix = `Use ${hook}, and emit an event from it if the parent listens.`
  let owner = {}
  if (author) owner = { package: undefined, ...originOf(author), file: describeInstance(author).file }
  else if (caller && caller.origin !== 'unknown') owner = { package: undefined, ...caller }
  note(vm, { kind: 'hook-event', phase: phase.name, fix, blocks: true, ...owner })
}
