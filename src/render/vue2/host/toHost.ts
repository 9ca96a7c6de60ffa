import { check } from '../../../internals/arguments'
import type { Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { isObject, memoize } from '../../../internals/utils'
import { defaultContext, type AppContext } from '../app/context'
import type { App } from '../app/createApp'
import { definitionOf } from '../component/definition'
import { publicFaceOf } from '../component/expose'
import type { Instance } from '../component/instance'
import { nameOf, type ComponentOptions } from '../component/types'
import { defineAccessor, type Data } from '../shared/values'
import { createVNode } from '../vnode/create'
import { propsFromHost, slotsFromHost, takeClassAndStyle } from './inputs'
import { islandOptions, type IslandVm } from './islandComponent'
import { hostVue } from './vue'

/** The host refuses these as names of props. Where it passes them on, they arrive as attrs. */
const RESERVED_BY_HOST = ['key', 'ref', 'slot', 'slotScope', 'is', 'class', 'style']

function publicNamesOf({ exposed, setupState, data, ctx }: Instance): string[] {
  if (exposed) return Object.keys(exposed)
  return [setupState.__isScriptSetup ? {} : setupState, data, ctx].flatMap((state) => Object.keys(state))
}

/** A template ref gives the host's instance, which so gains all that a ref would give on Vue 3. */
function forwardPublicNames(vm: IslandVm): void {
  const faceOf = (holder: IslandVm): Data => publicFaceOf(holder._island.vnode!.component!)!
  for (const name of publicNamesOf(vm._island.vnode!.component!).filter(
    (key) => key !== '_' && !(key in vm),
  )) {
    defineAccessor(
      vm,
      name,
      () => faceOf(vm)[name],
      (value) => void (faceOf(vm)[name] = value),
    )
  }
}

/** The host warns of a name such as `Switch` or `render$1`, unless it is inherited. Its keep-alive finds it either way. */
function nameOptions(name = ''): Options {
  const isAccepted =
    /^(?!(slot|component)$)[a-z][\w.-]*$/i.test(name) && !hostVue().config.isReservedTag(name)
  return isAccepted ? { name } : { extends: { name: name || undefined } }
}

function createHostComponent(component: ComponentOptions, context?: AppContext): Options {
  const options = islandOptions(
    (vm) => createVNode(component, propsFromHost(vm), slotsFromHost(vm, vm._island.appContext)),
    context,
  )
  const declared = [
    ...definitionOf(component, { ...(context ?? defaultContext()), definitions: new WeakMap() }).props.keys(),
  ]
  return {
    ...options,
    __vccOpts: component,
    __appContext: context,
    ...nameOptions(nameOf(component)),
    // With no types: the component checks and casts them itself, by Vue 3's rules.
    props: declared.filter((name) => !RESERVED_BY_HOST.includes(name)),
    model: { prop: 'modelValue', event: 'update:modelValue' },
    created: hide(function (this: IslandVm) {
      takeClassAndStyle(this.$vnode)
    }),
    mounted: [
      hide(function (this: IslandVm) {
        forwardPublicNames(this)
      }),
      options.mounted,
    ],
  }
}

const withoutApp = /* @__PURE__ */ memoize((component: ComponentOptions) => createHostComponent(component))

/** Makes a component of Vue 3 usable in the host's templates. With `app`, it gets that app's plugins and registrations. */
export function toHost<Component extends object>(given: Component, app?: App): Component {
  check(isObject(given), 'component', 'a component that is written for Vue 3: its options, or a function')
  check(!app || app._context, 'app', "what createApp() of 'vue-lockstep/vue' returned")
  const { __hostComponent, __vccOpts } = given as Data
  if (__hostComponent) return __hostComponent as Component
  const component = (__vccOpts ?? given) as ComponentOptions
  return (app ? createHostComponent(component, app._context) : withoutApp(component)) as Component
}
