// What 2.7's renderer cannot do.
import { isDev } from '../../internals/dev'
import { isFunction, type Data } from '../../internals/utils'

function refuse(what: string): never {
  throw new Error(`[vue-lockstep] Vue 2.7 cannot render ${what}. Use toHost and the h of 'vue-lockstep/vue'.`)
}

/** Vue 2.7 exports none of Vue 3's built-in types, and vue-demi has components that throw in their place. */
export function checkType(type: unknown, props: Data): void {
  const { __isTeleport, __isSuspense, __isKeepAlive, setup, cid } = Object(type)
  const isOfDemi = isDev && String(setup).includes('[vue-demi]')
  if (!type || typeof type === 'symbol' || __isTeleport || __isSuspense || __isKeepAlive || isOfDemi)
    refuse('this type: it is undefined, or a built-in of Vue 3 such as Teleport or Fragment')
  if (!isDev) return
  // A function without parameters is taken for the loader of an async component.
  if (isFunction(type) && type.length && !cid) refuse('a function as a component')
  const hook = Object.keys(props).find((key) => key.startsWith('onVnode'))
  if (hook) refuse(`a vnode with ${hook}`)
}

interface RenderingVm {
  $options: { render?: (...args: unknown[]) => unknown }
  /** Calls `$options.render`, which may come from `setup`. For a result that is not one vnode it gives a comment. */
  _render(): unknown
}

export function checkRoots(instance: object): void {
  const vm = instance as RenderingVm
  const { $options, _render } = vm
  vm._render = () => {
    const { render } = $options
    if (!render) return _render.call(vm)
    $options.render = function (...args) {
      const root = render.apply(this, args)
      if (Array.isArray(root) && root.length > 1) refuse('several roots')
      if (root && typeof root === 'string') refuse('text as a root')
      return root
    }
    try {
      return _render.call(vm)
    } finally {
      $options.render = render
    }
  }
}
