// Vue 3 has no hook events. When the first listener for a phase is added, a hook that fires the event is added at the
// end of that phase's list.
import { hooksIn, type Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import type { Vue3Vm } from '../../../internals/vue3'
import { CREATED } from '../../../internals/phases'
import { prepareFirstActivation } from './activation'
import { exposeEventMethods } from './exposed'
import { eventOf, notify } from './listeners'
import { connectTemplate } from './template'

export { installMethods as installEvents } from './methods'

/** `created` has no Composition hook, and is fired from an option. */
export function prepareEvents(merged: Options): void {
  merged.created = [...hooksIn(merged, 'created'), hide(fireCreated)]
}

function fireCreated(this: Vue3Vm): void {
  notify(this.$, eventOf(CREATED))
}

export function connectEvents({ $: instance }: Vue3Vm): void {
  connectTemplate(instance)
  exposeEventMethods(instance)
  prepareFirstActivation(instance)
}
