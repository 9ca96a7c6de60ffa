// Each Vue has its own current instance. This knows which of the two is the innermost, and can set Vue 3's.
import * as vue from 'vue-demi'
import { refuseVue } from '../../../internals/probes/refuse'
import type { Vue3Instance } from '../../vue3Types'
import { isTwin } from './scopes'

type Setter = (instance: Vue3Instance | null) => void

/** Since 3.3, each copy of Vue 3 adds a setter of its own variable to this list, and calls all that it finds there. */
const setters = (): Setter[] | undefined => Reflect.get(globalThis, '__VUE_INSTANCE_SETTERS__')

let currentVm: () => object | undefined
let instance: Vue3Instance | null = null
/** What Vue 2 had as its current instance when Vue 3 set its own. */
let vmAround: object | undefined

/** `ofVue2` gives the current instance of Vue 2. */
export function followCurrentInstance(ofVue2: () => object | undefined): void {
  if (!setters()) refuseVue(vue.version, 'way to share its current instance')
  currentVm = ofVue2
  setters()!.push((next) => {
    instance = next
    vmAround = ofVue2()
  })
}

/** Returns the instance that was current. */
export function setCurrentInstance(next: Vue3Instance | null): Vue3Instance | null {
  const outer = instance
  if (next !== outer) for (const set of setters()!) set(next)
  return outer
}

/** The component of Vue 3 whose setup or hook is running, unless one of Vue 2 is running inside that. */
export function innermostVue3Instance(): Vue3Instance | undefined {
  const isOwn = instance && !instance.isVue2Instance && !instance.type.isBorder
  return isOwn && currentVm() === vmAround ? instance! : undefined
}

export const isVue2Innermost = (): boolean => !!currentVm?.() && !innermostVue3Instance()

/** The active scope of Vue 3's, unless one of Vue 2's has become active inside it. */
export function innermostVue3Scope(): vue.EffectScope | undefined {
  const scope = vue.getCurrentScope()
  if (!scope || isTwin(scope)) return undefined
  return scope === instance?.scope && !innermostVue3Instance() ? undefined : scope
}
