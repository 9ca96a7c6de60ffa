import { check, checkFunction } from '../../../internals/arguments'
import { isDev } from '../../../internals/dev'
import { publicFaceOf } from '../component/expose'
import { runWithContext } from '../component/inject'
import type { Instance, PublicInstance } from '../component/instance'
import type { ComponentOptions } from '../component/types'
import { callWithAsyncErrorHandling, ErrorCodes } from '../errors/handle'
import { warn } from '../errors/warn'
import { render, type Container } from '../renderer/render'
import { isHandler, isString, type Data } from '../shared/values'
import { createVNode } from '../vnode/create'
import type { Directive } from '../vnode/directives'
import type { VNode } from '../vnode/vnode'
import { createAppContext, type AppConfig, type AppContext } from './context'

/** The release of Vue 3 whose behaviour this is. */
export const version: string = '3.5.0'

type Install<Options extends unknown[]> = (app: App, ...options: Options) => unknown

export type Plugin<Options extends unknown[] = never[]> = Install<Options> | { install: Install<Options> }

export interface App {
  version: string
  config: AppConfig
  use<Options extends unknown[]>(plugin: Plugin<Options>, ...options: Options): this
  mixin(mixin: object): this
  component(name: string): object | undefined
  component(name: string, component: object): this
  directive(name: string): Directive | undefined
  directive<El, Value>(name: string, directive: Directive<El, Value>): this
  provide(key: PropertyKey | object, value: unknown): this
  runWithContext<T>(fn: () => T): T
  mount(container: Element | string): PublicInstance
  onUnmount(cleanup: () => void): void
  unmount(): void
  // Test tools and packages read these.
  _uid: number
  _component: object
  _props: Data | null
  _context: AppContext
  _container: Element | null
  _instance: Instance | null
}

let nextUid = 0

/** `place` makes the container show the root's vnode. */
export function createAppWith(
  place: (vnode: VNode, container: Element) => void,
  root: object,
  rootProps: Data | null = null,
): App {
  const context = createAppContext()
  const plugins = new Set<unknown>()
  const cleanups: (() => void)[] = []

  const accessTo = (registry: Data) => (name: string, value?: unknown) => {
    if (!value) return registry[name]
    registry[name] = value
    return app
  }

  const app: App = (context.app = {
    version,
    config: context.config,
    _uid: nextUid++,
    _component: root,
    _props: rootProps,
    _context: context,
    _container: null,
    _instance: null,

    component: accessTo(context.components) as App['component'],
    directive: accessTo(context.directives) as App['directive'],
    runWithContext: (fn) => runWithContext(context, fn),

    use(plugin, ...options) {
      const install = (plugin as Data | undefined)?.install ?? plugin
      check(isHandler(install), 'plugin', 'a function, or an object with an install function')
      if (!plugins.has(plugin)) {
        plugins.add(plugin)
        install.call(plugin, app, ...options)
      } else if (isDev) {
        warn('Plugin has already been applied to target app.')
      }
      return app
    },

    mixin(mixin) {
      if (!context.mixins.includes(mixin as ComponentOptions)) context.mixins.push(mixin as ComponentOptions)
      return app
    },

    provide(key, value) {
      context.provides[key as PropertyKey] = value
      return app
    },

    mount(given) {
      const container = isString(given) ? document.querySelector(given) : given
      if (!container || app._container) {
        if (isDev)
          warn(
            container
              ? 'App has already been mounted.'
              : `Failed to mount app: "${given}" matches no element.`,
          )
        return undefined!
      }
      const vnode = Object.assign(createVNode(root, rootProps), { appContext: context })
      place(vnode, container)
      app._container = Object.assign(container, { __vue_app__: app })
      app._instance = vnode.component
      return publicFaceOf(vnode.component!)!
    },

    onUnmount(cleanup) {
      checkFunction(cleanup, 'cleanup')
      cleanups.push(cleanup)
    },

    unmount() {
      const container = app._container as (Container & { __vue_app__?: App }) | null
      if (!container?.__vue_app__) return warn('Cannot unmount an app that is not mounted.')
      callWithAsyncErrorHandling(cleanups, app._instance, ErrorCodes.APP_UNMOUNT_CLEANUP)
      render(null, container)
      app._instance = null
      delete container.__vue_app__
    },
  })
  return app
}

function renderInto(vnode: VNode, container: Element): void {
  container.textContent = ''
  render(vnode, container)
  if (container.nodeType !== 1) return
  container.removeAttribute('v-cloak')
  container.setAttribute('data-v-app', '')
}

export const createApp = (root: object, rootProps?: Data | null): App =>
  createAppWith(renderInto, root, rootProps)
