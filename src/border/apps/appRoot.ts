// Each app of Vue 3's has one root instance of Vue 2, which is the `$root` of all the Vue 2 components in it.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { AppContext } from '@vue/runtime-core'
import type { Vue2Instance, Vue3Instance, Vue3VNode } from '../../hosts'
import { hooksIn, type Definition } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { remove } from '../../internals/utils'
import { invokeHooks, runAsCurrent } from '../../internals/vue2'
import { isElement } from '../tree/nodes'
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
    render(this: AppRoot) {
      return host.createElement(isElement(this.$el) ? 'div' : undefined)
    },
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
  return root
}

function mount(root: AppRoot): AppRoot {
  return root._isMounted || typeof document === 'undefined' ? root : root.$mount()
}

/** Runs `task` when the app has been hydrated. A `Suspense` at its top, as Nuxt has one, waits for the pages. */
function afterHydration(instance: Vue3Instance, task: () => void): void {
  function waitIn({ component, suspense }: Vue3VNode): void {
    if (component?.subTree) waitIn(component.subTree)
    else if (suspense?.pendingBranch) suspense.effects.push(task)
    else task()
  }
  vue3.onMounted(() => waitIn(instance.subTree), instance as never)
}

/**
 * Call as `instance`, the app's root component, is being created. A kit may keep to what the server has rendered, such
 * as a layout for a small screen, from the root's `beforeMount` until its `mounted`. It knows that case by the element.
 */
export function mountBeside(instance: Vue3Instance, root: AppRoot): void {
  if (!instance.vnode.el || root._isMounted) return void mount(root)
  const { $options } = root
  const hooks = hooksIn($options, 'mounted')
  const el = document.createElement('div')
  el.setAttribute('data-server-rendered', 'true')
  $options.mounted = undefined
  root.$mount(el)
  $options.mounted = hooks
  afterHydration(instance, () =>
    host.runVue2(() => runAsCurrent(root, () => invokeHooks(root, 'mounted', hooks))),
  )
}

/** Some libraries render with a copy of the app's context, which has the same `config`. */
export const appRootOf = (context: AppContext): AppRoot =>
  mount(roots.get(context.config) ?? createAppRoot(context, {}))
