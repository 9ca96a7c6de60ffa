import { ErrorCodes, handleError } from '../errors/handle'
import { shallowReactive } from '../reactivity/reactive'
import { onScopeDispose } from '../reactivity/scope'
import { isFunction, noop, type Data } from '../shared/values'
import { createVNode } from '../vnode/create'
import type { VNode } from '../vnode/vnode'
import { branchIds } from './composables'
import { currentInstance } from './current'
import type { Instance } from './instance'
import type { ComponentOptions } from './types'

export interface AsyncComponentOptions {
  loader(): Promise<unknown>
  loadingComponent?: object
  errorComponent?: object
  /** Milliseconds until the loading component shows, and until loading counts as failed. */
  delay?: number
  timeout?: number
  onError?(error: Error, retry: () => void, fail: () => void, attempts: number): unknown
}

/** The component that stands for one that is loaded on demand. */
export interface AsyncWrapper extends ComponentOptions {
  __asyncLoader?(): Promise<ComponentOptions>
  __asyncResolved?: ComponentOptions
}

function loadWithRetries(options: AsyncComponentOptions, attempt = 1): Promise<unknown> {
  return options.loader().catch((reason) => {
    const error = reason instanceof Error ? reason : new Error(String(reason))
    if (!options.onError) throw error
    return new Promise((resolve, reject) => {
      const retry = (): void => resolve(loadWithRetries(options, attempt + 1))
      options.onError!(error, retry, () => reject(error), attempt)
    })
  })
}

function componentIn(loaded: unknown): ComponentOptions {
  const module = loaded as (Data & { [Symbol.toStringTag]?: string }) | undefined
  const isModule = module?.__esModule || module?.[Symbol.toStringTag] === 'Module'
  return (isModule ? module!.default : module) as ComponentOptions
}

/** The inner component gets all that the wrapper was given, the template ref included. */
function passOn(component: unknown, { vnode }: Instance): VNode {
  return Object.assign(createVNode(component, vnode.props, vnode.children), { ref: vnode.ref })
}

export function defineAsyncComponent(
  source: AsyncComponentOptions['loader'] | AsyncComponentOptions,
): AsyncWrapper {
  const options = (isFunction(source) ? { loader: source } : source) as AsyncComponentOptions
  let request: Promise<ComponentOptions> | undefined

  const wrapper: AsyncWrapper = {
    name: 'AsyncComponentWrapper',
    __asyncLoader: () =>
      (request ??= loadWithRetries(options).then(
        (loaded) => (wrapper.__asyncResolved = componentIn(loaded)),
        (error) => {
          request = undefined
          throw error
        },
      )),
    setup() {
      const instance = currentInstance()!
      branchIds(instance)
      const loaded = wrapper.__asyncResolved
      return loaded ? () => passOn(loaded, instance) : renderWhileLoading(instance, wrapper, options)
    },
  }
  return wrapper
}

function renderWhileLoading(
  instance: Instance,
  wrapper: AsyncWrapper,
  options: AsyncComponentOptions,
): () => unknown {
  const { loadingComponent, errorComponent, delay = 200, timeout } = options
  const state = shallowReactive({ isLoaded: false, isDelayed: !!delay, error: undefined as unknown })

  function fail(error: unknown): void {
    if (!instance.scope.active) return
    state.error = error
    handleError(error, instance, ErrorCodes.ASYNC_COMPONENT_LOADER, !errorComponent)
  }
  function after(milliseconds: number, task: () => void): void {
    const timer = setTimeout(() => state.isLoaded || state.error || task(), milliseconds)
    onScopeDispose(() => clearTimeout(timer))
  }
  function show(): void {
    state.isLoaded = true
    // Keep-alive decides by the name of the component, which is known only now.
    if (instance.parent?.type.__isKeepAlive) instance.parent.update()
  }

  const loading = wrapper.__asyncLoader!().then(instance.isOnServer ? noop : show, fail)
  if (instance.isOnServer) {
    instance.hooks.serverPrefetch = [() => loading]
  } else {
    if (delay) after(delay, () => (state.isDelayed = false))
    if (timeout != null)
      after(timeout, () => fail(new Error(`Async component timed out after ${timeout}ms.`)))
  }

  return () => {
    if ((state.isLoaded || instance.isOnServer) && wrapper.__asyncResolved)
      return passOn(wrapper.__asyncResolved, instance)
    if (state.error && errorComponent) return createVNode(errorComponent, { error: state.error })
    if (loadingComponent && !state.isDelayed) return passOn(loadingComponent, instance)
  }
}
