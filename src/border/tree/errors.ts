// An error goes up one chain of handlers, whatever the majors of the components on it.
import type { Vue2Instance, Vue3Instance } from '../../hosts'
import { hide } from '../../internals/hidden'
import type { Hook } from '../../internals/vm'
import { handleError } from '../../internals/vue2'
import { renderStep } from '../server/failures'

type Failure = [error: unknown, origin: never, info: string]

/** Offers an error to `instance` and its ancestors, and then to its app. Returns whether one of them took it. */
function isHandledBy(instance: Vue3Instance, failure: Failure): boolean {
  for (let current: Vue3Instance | null = instance; current; current = current.parent) {
    if (current.ec?.some((hook) => hook(...failure) === false)) return true
  }
  const { errorHandler } = instance.appContext.config
  errorHandler?.(...failure)
  return !!errorHandler
}

/** An `errorCaptured` hook of Vue 2's. The parent of an island hands the error back to Vue 2, so Vue 2's own search ends here. */
export const passErrorsToVue3 = (instanceOf: (vm: Vue2Instance) => Vue3Instance | undefined): Hook =>
  hide(function (this: Vue2Instance, ...failure: Failure) {
    const instance = instanceOf(this)
    if (!instance) return undefined
    // A root has no ancestors, so this goes to Vue 2's own `errorHandler`, or to the console.
    // On a server, Vue 2 throws what nobody handles from wherever it has called this hook.
    if (!renderStep(() => isHandledBy(instance, failure))) handleError(failure[0], this.$root, failure[2])
    return false
  })
