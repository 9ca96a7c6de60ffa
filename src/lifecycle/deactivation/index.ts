// `onBeforeDeactivate`: the moment before keep-alive takes a page out of the document.
import * as vue from 'vue-demi'
import { resolveHookTarget, type LifecycleHook } from '../hooks'
import { guard, isAlive, isHidden, publicInstance, runAsCurrent, scopeOf } from '../../internals/instance'
import { isVue2 } from '../../internals/major'
import { memoize, noop } from '../../internals/utils'
import type { Hook, Vm } from '../../internals/vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /**
   * Returns the kept-alive pages that hold the component, itself included, and has `beforeHide` called before each is
   * hidden.
   */
  watchPagesAround(vm: Vm, beforeHide: (page: object) => void): object[]
  /** A parent's number is lower than its children's. */
  uidOf(vm: Vm): number
}

const watchPagesAround: Adapter['watchPagesAround'] = isVue2 ? vue2.watchPagesAround : vue3.watchPagesAround
const uidOf: Adapter['uidOf'] = isVue2 ? vue2.uidOf : vue3.uidOf

interface Registration {
  vm: Vm
  callback: Hook
}

const registrationsIn = /* @__PURE__ */ memoize((): Set<Registration> => new Set())

function beforeHide(page: object): void {
  const parentsFirst = [...registrationsIn(page)].sort((a, b) => uidOf(a.vm) - uidOf(b.vm))
  for (const registration of parentsFirst) {
    const { vm } = registration
    // An inner keep-alive may have hidden it already.
    if (!isHidden(vm)) runAsCurrent(vm, () => guard(vm, () => registration.callback.call(publicInstance(vm))))
  }
}

/**
 * Runs each time keep-alive is about to hide the component or an ancestor, while the element is still in the document.
 *
 * @example
 * onBeforeDeactivate(() => (scrollTop = list.value.scrollTop))
 */
export const onBeforeDeactivate: LifecycleHook = (callback, target) => {
  const vm = resolveHookTarget('onBeforeDeactivate', callback, target)
  if (!vm || !isAlive(vm)) return noop

  const registration = { vm, callback: callback as Hook }
  const pages = watchPagesAround(vm, beforeHide)
  for (const page of pages) registrationsIn(page).add(registration)

  function stop(): void {
    registration.callback = noop
    for (const page of pages) registrationsIn(page).delete(registration)
  }
  scopeOf(vm).run(() => vue.onScopeDispose(stop))
  return stop
}
