// Gives teardown hooks the running major's names. The names that were written stay readable.
import { copyConstructor } from '../../internals/constructor'
import {
  chainOf,
  copyOptions,
  globalOptionsIn,
  hooksIn,
  isMerged,
  type Definition,
  type Options,
} from '../../internals/definition'
import { foreignName, nativeName } from '../../internals/major'
import { isFunction, unique } from '../../internals/utils'
import { TEARDOWN_PHASES, type Phase } from '../../internals/phases'
import { hooksToRun, spellingOf } from './spelling'

/** The phases in which Vue would ignore some hook of `chain` because of its name. */
const foreignPhases = (chain: Options[]): Phase[] =>
  TEARDOWN_PHASES.filter((phase) => chain.some((options) => spellingOf(options, phase) === 'foreign'))

/** A copy of `definition` whose hooks all run; or `definition` itself, if they do already. */
export function translateNames(definition: Definition): Definition {
  const chain = chainOf(definition)
  if (!foreignPhases(chain).length) return definition
  if (isFunction(definition)) return copyConstructor(definition, (merged) => mergeForeignHooks(merged, chain))

  const changes: Options = {}
  for (const phase of foreignPhases([definition])) changes[nativeName(phase)] = hooksToRun(definition, phase)
  if (!isMerged(definition)) {
    if (definition.extends) changes.extends = translateNames(definition.extends)
    if (definition.mixins) changes.mixins = definition.mixins.map(translateNames)
  }
  return copyOptions(definition, changes)
}

/** Gives `merged`, which Vue made from `chain`, the hooks that it passed over for their name. */
export function mergeForeignHooks(merged: Options, chain: Options[]): void {
  for (const phase of foreignPhases(chain)) {
    const name = nativeName(phase)
    merged[name] = unique([
      // Vue 2's global mixins come before any chain. What a build tool added to the merge comes after.
      ...hooksIn(globalOptionsIn(merged), name),
      ...chain.flatMap((options) => hooksToRun(options, phase)),
      ...hooksIn(merged, name),
    ])
  }
}

/**
 * A component with both spellings may call one of them through `$options`. It must find its own hook there, and not
 * another hook of `chain` that already runs by itself.
 */
export function keepDelegates(merged: Options, chain: Options[]): void {
  for (const phase of TEARDOWN_PHASES) {
    const name = foreignName(phase)
    const delegating = chain.filter((options) => spellingOf(options, phase) === 'both').pop()
    const running = hooksIn(merged, nativeName(phase))
    if (delegating && hooksIn(merged, name).some((hook) => running.includes(hook)))
      merged[name] = delegating[name]
  }
}
