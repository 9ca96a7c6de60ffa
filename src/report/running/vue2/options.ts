// Breaking changes that show in a component's options.
import type { Options } from '../../../internals/definition'
import { isFunction, isPromise, type Data } from '../../../internals/utils'
import { isFromDefineAsyncComponent, type Vue2App, type Vue2Vm } from '../../../internals/vue2'
import { describeInstance } from '../../describe'
import { addEntry } from '../../entries'
import { checking } from '../../guard'
import { note, type Finding } from '../../note'
import { originOfGlobalMixin, registrar } from '../../registrations'
import { originOfCaller } from '../../stack'

const ROUTE_GUARDS = ['beforeRouteEnter', 'beforeRouteUpdate', 'beforeRouteLeave']

function findingsInMixin(options: Options): Finding[] {
  const guards = ROUTE_GUARDS.filter((name) => options[name]).map((name): Finding => {
    const fix = `Move ${name} into the component itself. Vue Router 4 does not look for it in a mixin or a base.`
    return { kind: 'mixin-guard', phase: name, fix, blocks: true }
  })
  const fix = "Move the mixin's setup() into a composable. Vue 3 runs only the component's own."
  return options.setup ? [...guards, { kind: 'mixin-setup', phase: 'setup', fix, blocks: true }] : guards
}

/** A constructor has `options`. Vue 3 would take any other function for a functional component. */
function asyncFindings(name: string, component: unknown): Finding[] {
  if (!isFunction(component) || 'options' in component || isFromDefineAsyncComponent(component)) return []
  return [
    {
      kind: 'async-component',
      phase: name,
      fix: `Wrap the loader of ${name} in defineAsyncComponent().`,
      blocks: true,
    },
  ]
}

const removedOption = (phase: string, fix: string): Finding => ({
  kind: 'removed-option',
  phase,
  fix,
  blocks: true,
})

function findingsIn({ components, props, filters }: Options): Finding[] {
  const usesThis = ([, prop]: [string, unknown]): boolean => {
    const { default: factory, type } = Object(prop) as Data
    return isFunction(factory) && type !== Function && /\bthis\s*[.[]/.test(String(factory))
  }
  return [
    ...Object.entries(components ?? {}).flatMap(([name, component]) => asyncFindings(name, component)),
    ...Object.entries(props ?? {})
      .filter(usesThis)
      .map(([name]) =>
        removedOption(name, `The default of ${name} has no this on Vue 3. Use its argument, or inject().`),
      ),
    ...Object.keys(filters ?? {}).map((name) =>
      removedOption(name, `Replace the filter ${name} with a method.`),
    ),
  ]
}

function inspectOptions(vm: Vue2Vm): void {
  const { parts, globals, isBuiltIn } = describeInstance(vm)
  if (isBuiltIn) return
  for (const options of globals) {
    for (const finding of findingsInMixin(options))
      addEntry(options, {
        component: '(global mixin)',
        ...originOfGlobalMixin(options),
        via: 'mixin',
        ...finding,
      })
  }
  for (const { options, via } of parts) {
    // Options that Vue has merged hold the global registrations too.
    const findings = [...(via ? findingsInMixin(options) : []), ...(options._base ? [] : findingsIn(options))]
    for (const finding of findings) note(vm, finding, (other) => other === options)
  }
}

/** A compiler for old browsers makes a plain function of an async one, but Vue keeps its result as `_setupState`. */
function inspectSetup(vm: Vue2Vm & { _setupState?: unknown }): void {
  const isAsync = ({ setup }: Options): boolean =>
    isFunction(setup) && setup.constructor.name === 'AsyncFunction'
  if (!isPromise(vm._setupState) && !describeInstance(vm).parts.some(({ options }) => isAsync(options)))
    return
  const fix =
    'Make setup() synchronous, or put the component in <Suspense>. Otherwise Vue 3 never renders it.'
  note(vm, { kind: 'async-setup', phase: 'setup', fix, blocks: true }, isAsync)
}

export function watchOptions(Vue: Vue2App): void {
  Vue.mixin({ beforeCreate: checking(inspectOptions), created: checking(inspectSetup) })
  const registry = Vue as Vue2App & { component(name: string, definition?: unknown): unknown }
  const { component } = registry
  registry.component = function (name, definition) {
    for (const finding of asyncFindings(name, definition))
      addEntry(definition as object, { component: name, ...registrar(originOfCaller()), ...finding })
    return component.call(this, name, definition)
  }
}
