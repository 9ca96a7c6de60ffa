import * as host from '#host'
import type { Vue3Type } from '../../hosts'
import type { Options } from '../../internals/definition'

/** Vue 2 warns of a name such as `Switch` or `render$1`, unless it is inherited. Its keep-alive finds it either way. */
export function nameOptions(type: Vue3Type): Options {
  const name: string = type.displayName || type.name || type.__name || ''
  const isAccepted =
    /^(?!(slot|component)$)[a-z][\w.-]*$/i.test(name) && !host.prepareVue2().config.isReservedTag(name)
  return isAccepted ? { name } : { extends: { name: name || undefined } }
}
