import { getCurrentInstance } from '@vue/runtime-core'
import { optionsOf } from '../../../dialects'
import { isDev } from '../../../internals/dev'
import { memoize, type Data } from '../../../internals/utils'
import { checkFromHost } from '../../sharing'
import { islandVmOf, type Instance } from '../guestTypes'
import type { HostVNode } from '../hostTypes'
import { borrowed } from '../hostVue'
import { shallowRef } from '../reactivity'
import { untracked } from '../reactivity/source'
import { renderHostComponent } from './guestContent'
import { vnodeFromHost, vnodesFromHost } from './hostContent'
import { useHostVNode } from './hostNode'

/** Counts the hot reloads that have replaced one of the host's components. */
const hotReloads = /* @__PURE__ */ shallowRef(0)
const optionsByFile = /* @__PURE__ */ new Map<unknown, Data>()

/** Vue 2's hot reload extends the new options, and updates the host's component above. The guest must update too. */
export function noteHotReload(options: Data | undefined): void {
  if (!options?.__file) return
  if ((optionsByFile.get(options.__file) ?? options) !== options) untracked(() => hotReloads.value++)
  optionsByFile.set(options.__file, options)
}

function setUp(component: object): () => unknown {
  const instance = getCurrentInstance() as unknown as Instance
  const { attrs, slots, appContext } = instance
  const vm = islandVmOf(instance)
  const { functional, name } = optionsOf(component)

  function render(given: Data): HostVNode[] {
    if (isDev) void hotReloads.value
    return renderHostComponent(vm?.$createElement ?? borrowed().createElement, component, attrs, given)
  }
  if (!functional) return useHostVNode(() => render(slots)[0])

  /** Vue Router 4 hands the page to the view's slot, where it can be kept alive or given a transition. */
  function renderView(): unknown[] {
    const [page] = render({}).filter(({ tag }) => tag)
    return slots.default!({ Component: page && vnodeFromHost(page, appContext), route: Object(vm).$route })
  }
  return () => {
    const roots =
      name === 'RouterView' && slots.default ? renderView() : vnodesFromHost(render(slots), appContext)
    return roots.length === 1 ? roots[0] : roots
  }
}

const guestFor = /* @__PURE__ */ memoize((component: object) => ({
  name: optionsOf(component).name,
  __hostComponent: component,
  inheritAttrs: false,
  setup: () => setUp(component),
}))

/** Makes a component of Vue 2 usable in a component of Vue 3. */
export function fromHost<Component extends object>(component: Component): Component {
  checkFromHost(component)
  const { __hostComponent, __vccOpts } = optionsOf(component) as Data
  return (__hostComponent ? component : (__vccOpts ?? guestFor(component))) as Component
}
