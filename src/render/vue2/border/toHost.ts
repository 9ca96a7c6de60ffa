import { createVNode, ssrUtils, type App, type AppContext } from '@vue/runtime-core'
import { camelize } from '@vue/shared'
import { chainOf, type Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { isFunction, memoize, unique, type Data } from '../../../internals/utils'
import { checkToHost } from '../../sharing'
import type { Instance, VNode } from '../guestTypes'
import { hostVue } from '../hostVue'
import { forwardEvents, propsOf, skipReactiveProps, slotsOf } from './hostInputs'
import type { Island, IslandVm } from './island'
import { islandOptions } from './islandComponent'
import { takeClassAndStyle } from './placeholder'
import { prepareHost } from './prepareHost'
import { routeGuardsOf } from './routes'

/** The host refuses these as names of props. Where it passes them on, they arrive as attrs. */
const RESERVED_BY_HOST = ['key', 'ref', 'slot', 'slotScope', 'is', 'class', 'style']

function propNamesOf(component: Options, context?: AppContext): string[] {
  const mixins = (context?.mixins ?? []) as Options[]
  const parts = isFunction(component)
    ? [component as Options]
    : [...mixins, component].flatMap((each) => chainOf(each))
  const names = parts.flatMap(({ props }) => (Array.isArray(props) ? props : Object.keys(props ?? {})))
  return unique(names.map(camelize)).filter((name) => !RESERVED_BY_HOST.includes(name))
}

function publicNamesOf({ exposed, setupState, data, ctx }: Instance & { setupState?: Data }): string[] {
  if (exposed) return Object.keys(exposed)
  return [setupState!.__isScriptSetup ? {} : setupState!, data, ctx].flatMap((state) => Object.keys(state))
}

/** A template ref gives the host's instance, which so gains all that a ref would give on Vue 3. */
function forwardPublicNames(vm: IslandVm): void {
  const guest = (): Instance => vm._island.vnode!.component!
  const publicInstance = (): Data => ssrUtils.getComponentPublicInstance(guest())
  for (const name of publicNamesOf(guest())) {
    if (name === '_' || name in vm) continue
    Object.defineProperty(vm, name, {
      get: () => publicInstance()[name],
      set: (value) => void (publicInstance()[name] = value),
      configurable: true,
      enumerable: true,
    })
  }
}

/** The host warns of a name such as `Switch` or `render$1`, unless it is inherited. Its keep-alive finds it either way. */
function nameOptions(component: Options): Options {
  const name = (component.displayName || component.name || component.__name || '') as string
  const isAccepted =
    /^(?!(slot|component)$)[a-z][\w.-]*$/i.test(name) && !hostVue().config.isReservedTag(name)
  return isAccepted ? { name } : { extends: { name: name || undefined } }
}

function createHostComponent(component: Options, context?: AppContext): Options {
  function describe({ vm, parent }: Island): VNode {
    const vnode = createVNode(component as object, propsOf(vm), slotsOf(vm, parent.appContext)) as VNode
    vnode.ce = forwardEvents
    return vnode
  }
  const options = islandOptions(describe, () => context)
  const props = propNamesOf(component, context)
  return {
    ...options,
    ...nameOptions(component),
    ...routeGuardsOf(component),
    __vccOpts: component,
    __appContext: context,
    // With no types: the guest checks and casts them itself, by Vue 3's rules.
    props,
    model: { prop: 'modelValue', event: 'update:modelValue' },
    beforeCreate: [
      options.beforeCreate,
      hide(function (this: IslandVm) {
        skipReactiveProps(this, props)
        takeClassAndStyle(this.$vnode)
      }),
    ],
    mounted: [
      hide(function (this: IslandVm) {
        forwardPublicNames(this)
      }),
      options.mounted,
    ],
  }
}

const withoutApp = /* @__PURE__ */ memoize((component: Options) => createHostComponent(component))

/** Makes a component of Vue 3 usable in the host's templates. With `app`, it gets that app's plugins and registrations. */
export function toHost<Component extends object>(given: Component, app?: App): Component {
  checkToHost(given, app)
  prepareHost()
  const { __hostComponent, __vccOpts } = given as Data
  if (__hostComponent) return __hostComponent as Component
  const component = (__vccOpts ?? given) as Options
  return (app ? createHostComponent(component, app._context) : withoutApp(component)) as Component
}
