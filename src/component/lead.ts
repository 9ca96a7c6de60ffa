// Puts a hook, the lead, ahead of all the `beforeCreate` hooks of a definition, and behind those of global mixins.
import { copyConstructor, type Constructor } from '../internals/constructor'
import {
  chainOf,
  copyOptions,
  globalOptionsIn,
  hooksIn,
  isMerged,
  type Definition,
  type Options,
} from '../internals/definition'
import { isFunction, unique } from '../internals/utils'
import type { Hook } from '../internals/vm'
import { mergeForeignHooks } from '../names'

/**
 * The changes that do it for `options`. Vue merges `extends` first, so the lead goes at the far end of that
 * line. Each link is replaced by a copy, which still has all that code may call through it.
 */
export function leadOptions(options: Options, lead: Hook): Options {
  if (isMerged(options)) return { beforeCreate: withLead(options, lead) }
  return { extends: leadBase(options.extends, lead) }
}

function leadBase(base: Definition | undefined, lead: Hook): Definition {
  if (!base) return { beforeCreate: lead }
  return isFunction(base) ? leadConstructor(base, lead) : copyOptions(base, leadOptions(base, lead))
}

export function leadConstructor(constructor: Constructor, lead: Hook, changes?: Options): Constructor {
  const adjust = (merged: Options): void => {
    mergeForeignHooks(merged, chainOf(constructor))
    merged.beforeCreate = withLead(merged, lead)
  }
  return copyConstructor(constructor, adjust, changes)
}

function withLead(merged: Options, lead: Hook): Hook[] {
  const hooks = hooksIn(merged, 'beforeCreate')
  const globals = hooksIn(globalOptionsIn(merged), 'beforeCreate')
  return unique([...hooks.filter((hook) => globals.includes(hook)), lead, ...hooks])
}
