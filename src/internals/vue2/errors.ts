// Vue 2.7 does not export `handleError`. This passes an error to the same handlers, in the same order.
import type { Constructor } from '../constructor'
import { hooksIn } from '../definition'
import { isDev } from '../dev'
import type { Vue2Vm } from './instance'

interface GlobalVue extends Constructor {
  config: { errorHandler?: (error: unknown, vm: Vue2Vm, info: string) => void }
  util: { warn(message: string, vm?: Vue2Vm): void }
}

/** Vue itself. A local Vue only has a copy of its `config`. */
export const globalVueOf = (constructor: Constructor): GlobalVue =>
  constructor.super ? globalVueOf(constructor.super) : (constructor as GlobalVue)

/** Offers `error` to each ancestor's `errorCaptured` hooks, and then to the app, or to `handleLast`. */
export function handleError(error: unknown, vm: Vue2Vm, info: string, handleLast = tellApp): void {
  for (let ancestor = vm.$parent; ancestor; ancestor = ancestor.$parent) {
    for (const hook of hooksIn(ancestor.$options, 'errorCaptured')) {
      try {
        if (hook.call(ancestor, error, vm, info) === false) return
      } catch (hookError) {
        tellApp(hookError, ancestor, 'errorCaptured hook')
      }
    }
  }
  handleLast(error, vm, info)
}

function tellApp(error: unknown, vm: Vue2Vm, info: string): void {
  const { errorHandler } = globalVueOf(vm.$options._base!).config
  if (!errorHandler) return log(error, vm, info)
  try {
    errorHandler(error, vm, info)
  } catch (handlerError) {
    if (handlerError !== error) log(handlerError, vm, 'config.errorHandler')
    log(error, vm, info)
  }
}

function log(error: unknown, vm: Vue2Vm, info: string): void {
  if (isDev) globalVueOf(vm.$options._base!).util.warn(`Error in ${info}: "${error}"`, vm)
  // On the server, an error that nobody handles fails the render.
  if (typeof window === 'undefined') throw error
  console.error(error)
}
