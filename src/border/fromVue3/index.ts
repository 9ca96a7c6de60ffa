// A component of Vue 3 in a Vue 2 tree. docs/architecture.md follows one through these files.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { AppContext } from '@vue/runtime-core'
import { MODEL } from '../../dialects'
import {
  islandVmOf,
  type Vue2Instance,
  type Vue2VNode,
  type Vue3Instance,
  type Vue3Type,
  type Vue3VNode,
} from '../../hosts'
import { chainOf, type Options } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { hide } from '../../internals/hidden'
import { camelize } from '../../internals/names'
import { isFunction, memoize, unique, type Data } from '../../internals/utils'
import { routeGuardsOf } from '../router/pageGuards'
import { pageMixins, pageOptionsOf } from '../router/pageOptions'
import { isOfAnotherCopy, runtimeMark } from '../tree/copies'
import { haveSameValues, isSameContent } from '../tree/sameContent'
import type { Island, IslandVm } from './island'
import { islandOptions } from './islandComponent'
import { forwardEvents, propsOf, skipReactiveProps } from './props'
import { passDataOn } from './testUtils'
import { translateSlots } from './translate'

/** Vue 2 refuses these as names of props. Where it passes them on, they arrive as attrs. */
const RESERVED_BY_VUE2 = ['key', 'ref', 'slot', 'slotScope', 'is', 'class', 'style']

function propNamesOf(component: Options, context?: AppContext): string[] {
  const mixins = (context?.mixins ?? []) as Options[]
  const parts = isFunction(component)
    ? [component as Options]
    : [...mixins, component].flatMap((each) => chainOf(each))
  const names = parts.flatMap(({ props }) => (Array.isArray(props) ? props : Object.keys(props ?? {})))
  return unique(names.map(camelize)).filter((name) => !RESERVED_BY_VUE2.includes(name))
}

interface Receiver extends Vue2Instance {
  /** The slots of the last render. Vue 2 makes a new object unless they are stable. */
  _lastSlots?: object
  /** The placeholder of the last render. An event unsets it: see ./props.ts. */
  _lastPlaceholder?: Vue2VNode
}

/** Whether Vue 2 has forced an update only because the component has children, and nothing is new in them or beside them. */
function hasSameInput(old: Vue2VNode, next: Vue2VNode): boolean {
  const [was, is] = [old.componentOptions!, next.componentOptions!]
  return (
    !old.data!.scopedSlots &&
    !next.data!.scopedSlots &&
    haveSameValues(was.propsData, is.propsData) &&
    haveSameValues(old.data!.attrs, next.data!.attrs) &&
    isSameContent(was.children, is.children)
  )
}

function hasStableSlots({ $vnode, $scopedSlots, _lastSlots, _lastPlaceholder }: Receiver): boolean {
  if (!$vnode?.componentOptions!.children) return $scopedSlots === _lastSlots
  // A second render for one placeholder has been asked for.
  return !!_lastPlaceholder && _lastPlaceholder !== $vnode && hasSameInput(_lastPlaceholder, $vnode)
}

function slotsOf(vm: Receiver, app: AppContext): Data | null {
  const slots = translateSlots(vm.$vnode, () => vm.$scopedSlots, app)
  if (slots) slots.$stable = hasStableSlots(vm)
  vm._lastSlots = vm.$scopedSlots
  vm._lastPlaceholder = vm.$vnode
  return slots
}

/** Joins the root of an island to its instance of Vue 2. Vue 3 calls this ahead of `setup`. */
function adopt(instance: Vue3Instance): void {
  const vm = islandVmOf(instance)!
  // A loader hands this on to the component that it has loaded.
  if (!instance.type.__asyncLoader) instance.refs = vm.$refs
  forwardEvents(instance, vm)
  if (isDev && vm.$parent?.$options.$_isWrapperParent) passDataOn(vm, instance)
}

function createComponent(component: Options, context?: AppContext): Options {
  function describe({ vm, parent }: Island): Vue3VNode {
    const vnode = vue3.createVNode(
      component as object,
      propsOf(vm),
      slotsOf(vm, parent.appContext),
    ) as Vue3VNode
    vnode.ce = adopt
    return vnode
  }
  const options = islandOptions(component as Vue3Type, describe, context)
  const props = propNamesOf(component, context)
  return {
    ...pageOptionsOf(component),
    mixins: pageMixins,
    ...options,
    ...routeGuardsOf(component),
    __vccOpts: component,
    __appContext: context,
    ...runtimeMark(),
    // Test Utils 1 finds a component by this.
    ...(isDev && { $_vueTestUtils_original: component }),
    // With no types: the component checks and casts them itself, by Vue 3's rules.
    props,
    model: MODEL,
    beforeCreate: [
      options.beforeCreate,
      hide(function (this: IslandVm) {
        skipReactiveProps(this, props)
      }),
    ],
  }
}

const withoutApp = /* @__PURE__ */ memoize((component: Options) => createComponent(component))

/** Makes a component of Vue 3 usable in Vue 2's templates. With `context`, it gets that app's plugins and registrations. */
export function fromVue3(given: object, context?: AppContext): object {
  host.prepareVue2()
  const { __hostComponent, __vue2, __vccOpts } = given as Data & Vue3Type
  if (__hostComponent || __vue2) return __hostComponent ?? __vue2!.component
  if (isOfAnotherCopy(given as Data)) return given
  const component = (__vccOpts ?? given) as Options
  return context ? createComponent(component, context) : withoutApp(component)
}
