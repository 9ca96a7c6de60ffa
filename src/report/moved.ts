// What the rewrite of a moved component has missed, and Vue 3 passes over in silence. The build warns of its template.
// This reads only what is public on a component of Vue 3's, and so serves under either host.
import { chainOf, type Options } from '../internals/definition'
import { internalInstanceOf } from '../internals/instance'
import { TEARDOWN_PHASES } from '../internals/phases'
import { toArray, type Data } from '../internals/utils'
import { labelsOf } from './describe'
import { addEntry } from './entries'
import type { Finding } from './note'
import { fixFor, mentions, type RemovedApi } from './removedApis'

export interface MovedVm {
  $attrs: Data
  $props: Data
  $options: Options
  $watch(getter: () => unknown[], callback: (now: unknown[], before: unknown[]) => void): unknown
}

const definitionOf = (vm: MovedVm): Options => (internalInstanceOf(vm as never) as { type: Options }).type

function noteMoved(vm: MovedVm, finding: Omit<Finding, 'blocks'>): void {
  const type = definitionOf(vm)
  const { name: component, file } = labelsOf(type)
  addEntry(type, { component, file, origin: 'app', blocks: true, ...finding })
}

const DEAD_OPTIONS = {
  model: 'The option model does nothing on Vue 3. Use the prop modelValue, and the event update:modelValue.',
  filters: 'The option filters does nothing on Vue 3. Use methods.',
}

const REMOVED_APIS: RemovedApi[] = ['$set', '$delete', '$children', '$listeners', '$scopedSlots']

function inspectOptions(vm: MovedVm): void {
  const type = definitionOf(vm)
  for (const [phase, fix] of Object.entries(DEAD_OPTIONS))
    if (chainOf(type).some((options) => options[phase])) noteMoved(vm, { kind: 'removed-option', phase, fix })
  for (const { name, vue2Name } of TEARDOWN_PHASES)
    if (type[vue2Name] && !type[name])
      noteMoved(vm, { kind: 'vue2-name', phase: name, fix: `Rename ${vue2Name} to ${name}.` })
  for (const api of REMOVED_APIS)
    if (mentions({ ...type, render: undefined }, api))
      noteMoved(vm, {
        kind: 'removed-api',
        phase: api,
        fix: fixFor(api).replace(' when you switch to Vue 3', ''),
      })
}

function inspectModel(vm: MovedVm): void {
  const fix =
    'v-model gives the prop modelValue, and listens for update:modelValue. Use those in the place of value and input.'
  if ('modelValue' in vm.$attrs && 'value' in vm.$props)
    noteMoved(vm, { kind: 'v-model', phase: 'value', fix })
}

/** A second watcher sees the changes that the component's own one misses. */
function watchArrays(vm: MovedVm): void {
  for (const [path, handlers] of Object.entries(Object(vm.$options.watch))) {
    if (toArray(handlers).every((handler) => (handler as Data).deep)) continue
    function read(): unknown[] {
      const value = path.split('.').reduce((holder: unknown, key) => (holder as Data | undefined)?.[key], vm)
      return Array.isArray(value) ? [value, ...value] : []
    }
    vm.$watch(read, (now, before) => {
      const isInPlace =
        now[0] === before[0] && (now.length !== before.length || now.some((item, at) => item !== before[at]))
      const fix = `Add deep: true to the watcher of ${path}. Vue 3 does not call it for a change inside the array.`
      if (isInPlace) noteMoved(vm, { kind: 'array-watcher', phase: path, fix })
    })
  }
}

/** Call once the options of `vm` have been applied. */
export function inspectMoved(vm: object): void {
  for (const inspect of [inspectOptions, inspectModel, watchArrays]) inspect(vm as MovedVm)
}
