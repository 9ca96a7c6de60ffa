import { isDev } from '../../../internals/dev'
import { callWithErrorHandling, ErrorCodes } from '../errors/handle'
import { warnAbout } from '../errors/warn'
import { applyOptions } from '../options/apply'
import { shallowReadonly } from '../reactivity/reactive'
import { proxyRefs } from '../reactivity/ref'
import { unsupportedError } from '../shared/unsupported'
import { isHandler, isPromise, isRecord, noop, type Data } from '../shared/values'
import { Shape } from '../vnode/vnode'
import { withInstance } from './current'
import type { Instance } from './instance'
import { initProps } from './props'
import { createPublicInstance } from './publicInstance'
import { updateSlots, type Slots } from './slots'
import { nameOf } from './types'

export interface SetupContext {
  attrs: Data
  slots: Slots
  emit(event: string, ...args: unknown[]): void
  expose(exposed?: object): void
}

export function setupContextOf(instance: Instance): SetupContext {
  let attrs: Data | undefined
  const get = (target: Data, key: string): unknown => {
    instance.sources.track('$attrs')
    return target[key]
  }
  return (instance.setupContext ??= {
    get attrs() {
      return (attrs ??= new Proxy(instance.attrs, { get }))
    },
    slots: instance.slots,
    emit: instance.emit,
    expose: (exposed) => void (instance.exposed = (exposed ?? {}) as Data),
  })
}

/** Takes a new instance as far as `created`. */
export function setUp(instance: Instance): void {
  const isStateful = instance.vnode.shapeFlag & Shape.STATEFUL_COMPONENT
  if (isStateful) instance.proxy = createPublicInstance(instance)
  initProps(instance)
  updateSlots(instance, true)
  if (!isStateful) return

  withInstance(instance, () => {
    runSetup(instance)
    instance.render ??= instance.type.render ?? instance.definition.options.render
    applyOptions(instance)
  })
  if (!instance.render) refuseMissingRender(instance)
}

function runSetup(instance: Instance): void {
  const { setup } = instance.type
  if (!setup) return
  const props = isDev ? shallowReadonly(instance.props) : instance.props
  const args = setup.length > 1 ? [props, setupContextOf(instance)] : [props, null]
  const result = callWithErrorHandling(setup, instance, ErrorCodes.SETUP_FUNCTION, args)

  if (isPromise(result)) {
    result.then(noop, noop)
    refuse(
      instance,
      'An async setup()',
      'Load the data in onMounted() or a watcher, or use defineAsyncComponent().',
    )
  } else if (isHandler(result)) {
    instance.render = result
  } else if (isRecord(result)) {
    instance.setupState = proxyRefs(result)
  }
}

function refuseMissingRender(instance: Instance): void {
  if (instance.definition.options.template) {
    refuse(
      instance,
      'The template option',
      'Compile the template in a .vue file, or write a render function.',
    )
  } else {
    instance.render = noop
    if (isDev) warnAbout(instance, 'Component is missing template or render function.')
  }
}

/** The component renders nothing, and the error goes the way of any error in `setup`. */
function refuse(instance: Instance, feature: string, fix: string): void {
  instance.render = noop
  const error = unsupportedError(`${feature}, as in <${nameOf(instance.type) ?? 'Anonymous'}>,`, fix)
  const fail = (): never => {
    throw error
  }
  callWithErrorHandling(fail, instance, ErrorCodes.SETUP_FUNCTION)
}
