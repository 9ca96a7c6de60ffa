import { globalOptionsIn, hooksIn, type Options } from '../../internals/definition'
import { foreignName, nativeName } from '../../internals/major'
import { authoredHooks } from '../../internals/tooling'
import type { Hook } from '../../internals/vm'
import type { Phase } from '../../internals/phases'

/** Which names an options object gives a phase. With `'both'`, it is taken to handle both majors already. */
export type Spelling = 'none' | 'native' | 'foreign' | 'both'

export function spellingOf(options: Options, phase: Phase): Spelling {
  const native = ownHooks(options, nativeName(phase))
  // A translated copy has the same hooks under both names.
  const foreign = foreignHooks(options, phase).filter((hook) => !native.includes(hook))
  if (native.length) return foreign.length ? 'both' : 'native'
  return foreign.length ? 'foreign' : 'none'
}

/**
 * The options that a class gives Vue 3 have Vue 2's hooks among their methods. Nothing marks them but their `setup`,
 * which makes the class's instance and looks for the `__s` that its `setup` helper leaves on a field.
 */
function foreignHooks(options: Options, phase: Phase): Hook[] {
  const name = foreignName(phase)
  const methods = (options.methods ?? {}) as Options
  const isAmongMethods = !options[name] && methods[name] && /\.__s\b/.test(String(options.setup))
  return hooksIn(isAmongMethods ? methods : options, name)
}

/** Leaves out what a tool added, and what Vue 2 merged in from global mixins. */
function ownHooks(options: Options, name: string): Hook[] {
  const globals = globalOptionsIn(options)
  const inherited = globals === options ? [] : hooksIn(globals, name)
  return authoredHooks(options, name).filter((hook) => !inherited.includes(hook))
}

/** The hooks of `options` that are to run in `phase`. */
export function hooksToRun(options: Options, phase: Phase): Hook[] {
  const native = hooksIn(options, nativeName(phase))
  return spellingOf(options, phase) === 'foreign' ? [...foreignHooks(options, phase), ...native] : native
}
