// Each app of Vue 3's has one root instance of Vue 2, which is the `$root` of all the Vue 2 components in it.
import * as host from '#host'
import type { AppContext } from '@vue/runtime-core'
import type { Vue2Instance } from '../../hosts'
import type { Definition } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { remove } from '../../internals/utils'
import { sharedApps } from './sharedApps'

export interface AppRoot extends Vue2Instance {
  _appContext?: AppContext
}

const roots = /* @__PURE__ */ new WeakMap<object, AppRoot>()

export function createAppRoot(context: AppContext, options: object): AppRoot {
  const root: AppRoot = new (host.prepareVue2())({
    extends: options as Definition,
    isBorder: true,
    // The watchers among the options may read what the app has, such as `$route`.
    beforeCreate: hide(function (this: AppRoot) {
      this._appContext = context
    }),
    render: () => host.createElement(),
  })
  roots.set(context.config, root)
  const { app } = context
  if (app) {
    const { unmount } = app
    app.unmount = () => {
      unmount()
      remove(sharedApps, context)
      root.$destroy()
    }
  }
  return typeof document === 'undefined' ? root : root.$mount()
}

/** Some libraries render with a copy of the app's context, which has the same `config`. */
export const appRootOf = (context: AppContext): AppRoot =>
  roots.get(context.config) ?? createAppRoot(context, {})
