import type { Options } from '../internals/definition'
import type { Vm } from '../internals/vm'
import { describeInstance, labelsOf, type Description } from './describe'
import { addEntry, type MigrationEntry } from './entries'
import { attempt } from './guard'
import { originOf, originOfFunctional } from './origin'
import { keyOf } from './registrations'

export type Finding = Pick<MigrationEntry, 'kind' | 'phase' | 'fix' | 'blocks'> & Partial<MigrationEntry>

/** Adds a row for the component of `vm`. `isIn` picks the options objects that hold the finding. */
export function note(vm: Vm, finding: Finding, isIn?: (options: Options) => unknown): void {
  attempt(() => addRow(vm, finding, isIn))
}

/** Adds a row for a functional component of Vue 2, which the template of `author` holds. */
export function noteFunctional(options: Options, author: Vm, finding: Finding): void {
  attempt(() => {
    const { name: component, file } = labelsOf(options)
    addEntry(keyOf(options), { component, file, ...originOfFunctional(options, author), ...finding })
  })
}

function addRow(vm: Vm, finding: Finding, isIn?: (options: Options) => unknown): void {
  const description = describeInstance(vm)
  const found = isIn ? description.parts.filter(({ options }) => isIn(options)) : []
  const shared = found.filter(({ via }) => via)
  addEntry(
    description.identity,
    {
      component: nameOf(vm, description),
      file: description.file,
      ...originOf(vm),
      via: shared.length === found.length ? shared[0]?.via : undefined,
      ...finding,
    },
    finding.via === 'directive' ? [] : shared.map(({ options }) => options),
  )
}

/** Many files are called `index.vue`, and their folder says more. */
function nameOf(vm: Vm, { name, file }: Description): string {
  const folder = file && /([^/\\]+)[/\\]index\.\w+$/i.exec(file)?.[1]
  return folder && !vm.$options.name ? folder : name
}
