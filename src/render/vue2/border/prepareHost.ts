import { getCurrentInstance } from '@vue/runtime-core'
import type { HostVm } from '../hostTypes'
import { borrowed, hostVue } from '../hostVue'
import { acceptHostVNodes } from '../runtime/hostVNodes'
import { vnodeFromHost } from './hostContent'
import { instanceOf } from './hostInstance'
import { extendObjectBinding } from './objectBinding'

/** Defines a getter that an assignment replaces, as it would a plain value. */
export function defineReplaceable(target: object, key: string, get: (this: HostVm) => unknown): void {
  Object.defineProperty(target, key, {
    configurable: true,
    get,
    set(value) {
      Object.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true })
    },
  })
}

let isPrepared = false

/** Adds to the host what guests expect of it. An app that shows no guest is left as it is. */
export function prepareHost(): void {
  if (isPrepared) return
  // This refuses a Vue that is not supported, before anything on it changes.
  borrowed()
  isPrepared = true
  acceptHostVNodes((hostVNode) => vnodeFromHost(hostVNode, getCurrentInstance()?.appContext))
  extendObjectBinding()
  // Vue 3's directives and mixins read the internal instance from `$`.
  const { prototype } = hostVue()
  if (!('$' in prototype))
    defineReplaceable(prototype, '$', function () {
      return this.$options && instanceOf(this._self)
    })
}
