// Which major a component is written for. The bundler plugin marks what each of the app's files exports.
import * as vue3 from '#vue3'
import { adaptRouter, adaptRoutes, isRouter3 } from '../../dialects'
import { isFunction, isObject, type Data } from '../../internals/utils'
import { adoptMixins } from '../apps/sharedMixins'

/** Vue 2 passes `h` to a render function, and JSX reads it in other ways. Vue 3 passes nothing that can be called. */
function usesCreateElement(render: unknown): boolean {
  if (!isFunction(render) || render.length > 1) return false
  const code = String(render)
  const parameter = /^[^(=]*\(\s*([\w$]+)|^([\w$]+)\s*=>/.exec(code)?.slice(1).join('')
  const isCalled = parameter && RegExp(`[^.\\w$]${parameter.replace(/\$/g, '\\$')}\\(`).test(code)
  return !!isCalled || /arguments\[0\]|\$createElement/.test(code)
}

/** What only Vue 2 has, or its compiler. */
function hasOptionOfVue2({ _compiled, staticRenderFns, functional, render, extends: base }: Data): boolean {
  if (_compiled || staticRenderFns || functional) return true
  return !render && isObject(base) && isForVue2(base as Data)
}

/** A component from a package has no mark, and is known by its options. */
export function isForVue2(component: Data): boolean {
  if (component.__vccOpts || component.__vue2) return false
  if (isFunction(component)) return 'cid' in component
  if (component.__vueMajor) return component.__vueMajor === 2
  return hasOptionOfVue2(component) || usesCreateElement(component.render)
}

function isUnmarkedComponent(value: unknown): value is Data {
  if (!isObject(value) || isFunction(value)) return false
  const options = value as Data
  const renders = ['setup', 'render'].some((name) => name in options && isFunction(options[name]))
  return (
    renders && !options.__vueMajor && !options.__vccOpts && !options.isBorder && !hasOptionOfVue2(options)
  )
}

/** `value` is anything that a file of Vue 3's exports. Its components get their mark, and its guards are adapted. */
export function markExport(value: unknown): void {
  if (isUnmarkedComponent(value)) {
    Reflect.defineProperty(vue3.markRaw(value), '__vueMajor', { value: 3 })
    adoptMixins(value)
  } else if (isRouter3(value)) {
    adaptRouter(value)
  } else {
    adaptRoutes(value)
  }
}
