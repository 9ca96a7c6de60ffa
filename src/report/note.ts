import type { Options } from '../internals/definition'
import type { Vm } from '../internals/vm'
import { describeInstance, type Description } from './describe'
import { addEntry, type MigrationEntry } from './entries'
import { originOf } from './origin'

export type Finding = Pick<MigrationEntry, 'kind' | 'phase' | 'fix' | 'blocks'> & Partial<MigrationEntry>

/** Adds a row for the component of `vm`. `isIn` picks the options objects that hold the finding. */
export function note(vm: Vm, finding: Finding, isIn?: (options: Options) => unknown): void {
  const description = describeInstance(vm)
  const found = isIn ? description.parts.filter(({ options }) => isIn(options)) : []
  const shared = found.filter(({ via }) => via)
  addEntry(
    description.definition,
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
