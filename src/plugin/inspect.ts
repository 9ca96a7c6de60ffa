// Finds the entries of the migration report. Nothing here reaches a production build.
import {
  afterCreated,
  compositionHookCount,
  describeInstance,
  localDirectives,
  vue2DirectiveHooks,
  type Options,
  type Vm,
} from '../adapter'
import { PHASES, toVue2Name, VUE2_NAMES } from '../phases'
import { toArray } from '../shared'
import { addEntry, type MigrationKind } from './report'

type Note = (kind: MigrationKind, phase: string, fix: string) => void

const noteFor =
  (definition: object, component: string): Note =>
  (kind, phase, fix) =>
    addEntry(definition, { component, kind, phase, fix })

const hookName = (phase: string): string => `on${phase[0].toUpperCase()}${phase.slice(1)}`

/** Whether any of `chain` has a hook of the user's for `phase`, in either spelling. */
const declares = (chain: Options[], phase: string): boolean =>
  chain.some((options) =>
    toArray(options[phase] || options[toVue2Name(phase)]).some(
      (hook) => !(hook as { hidden?: boolean }).hidden,
    ),
  )

/** Call in `beforeCreate`. */
export function inspectInstance(vm: Vm): void {
  const { definition, name, own, globals, isBuiltIn, hasSetup } = describeInstance(vm)
  if (isBuiltIn) return
  const note = noteFor(definition, name)

  for (const options of globals) inspectOptions(options, noteFor(options, '(global mixin)'))
  for (const options of own) {
    inspectOptions(options, note)
    for (const [key, directive] of localDirectives(options)) inspectDirectiveHooks(key, directive, note)
  }

  if (hasSetup && declares(own, 'beforeCreate')) {
    note('creation-order', 'beforeCreate', 'Move the code of beforeCreate into setup().')
  }
  // A hook that is registered any later follows the Options hooks on both majors.
  afterCreated(vm, (instance) => {
    for (const phase of PHASES) {
      if (compositionHookCount(instance, phase) && declares([...globals, ...own], phase)) {
        note('mixed-order', phase, `Use one API: ${phase} and ${hookName(phase)} swap places on Vue 3.`)
      }
    }
  })
}

function inspectOptions(options: Options, note: Note): void {
  for (const [phase, vue2Name] of Object.entries(VUE2_NAMES)) {
    if (options[vue2Name] && !options[phase]) {
      note('vue2-name', phase, `Rename ${vue2Name} to ${phase}.`)
    } else if (options[phase] && !options[vue2Name]) {
      note('vue3-name', phase, `None on Vue 3. Vue 2.7 needs the layer to run ${phase}.`)
    }
  }
}

function inspectDirectiveHooks(name: string, directive: unknown, note: Note): void {
  for (const [vue2Name, phase] of vue2DirectiveHooks(directive)) {
    note('directive-name', phase, `In v-${name}, rename ${vue2Name} to ${phase}.`)
  }
}

export function inspectDirective(name: string, directive: unknown): void {
  if (directive) inspectDirectiveHooks(name, directive, noteFor(directive, `v-${name}`))
}

export function noteHookEvent(vm: Vm, phase: string): void {
  const { definition, name } = describeInstance(vm)
  const fix = phase === 'created' ? 'Run the code in created or setup()' : `Use ${hookName(phase)}`
  noteFor(definition, name)(
    'hook-event',
    phase,
    `${fix} in place of the hook event, and emit an event if the parent needs one.`,
  )
}
