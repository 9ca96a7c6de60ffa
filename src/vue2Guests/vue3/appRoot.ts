// Each Vue 3 app has one root instance of Vue 2, which is the `$root` of all its guests.
import * as vue from 'vue-demi'
import { PHASES } from '../../internals/phases'
import { preparedVue2 } from './prepare'
import type { GuestVm, HostInstance } from './privateTypes'

/** Vue 3's `ErrorCodes`, for the start of what Vue 2 says of an error's place. */
const ERROR_CODES: Record<string, number> = {
  render: 1,
  getter: 2,
  callback: 3,
  'v-on': 5,
  event: 6,
  directive: 8,
}

function errorCodeFor(info: string): unknown {
  const [word] = info.split(' ')
  return PHASES.find(({ vue2Name }) => vue2Name === word)?.code ?? ERROR_CODES[word] ?? 0
}

/** Hands an error that no guest has handled to the Vue 3 component above the guest that it came from. */
function passToHost(error: unknown, origin: GuestVm, info: string): false | undefined {
  let vm: GuestVm | undefined = origin
  while (vm && !vm._host) vm = vm.$options.parent
  if (!vm) return undefined
  ;(vue.handleError as (...args: unknown[]) => void)(
    error,
    vm._host as HostInstance,
    errorCodeFor(info),
    false,
  )
  return false
}

const roots = /* @__PURE__ */ new WeakMap<object, GuestVm>()

export function createAppRoot(context: vue.AppContext, options: object): GuestVm {
  const root = new (preparedVue2())({
    extends: options,
    render: (h: () => unknown) => h(),
    errorCaptured: passToHost,
  })
  root._appContext = context
  roots.set(context.config, root)
  const { app } = context
  if (app) {
    const { unmount } = app
    app.unmount = () => (unmount(), root.$destroy())
  }
  return typeof document === 'undefined' ? root : root.$mount()
}

/** Some libraries render with a copy of the app's context, which has the same `config`. */
export const appRootOf = (context: vue.AppContext): GuestVm =>
  roots.get(context.config) ?? createAppRoot(context, {})
