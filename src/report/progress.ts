// How many of the app's components have moved to Vue 3 through the bundler option `vue3.files`.
import { movedComponents } from '../internals/moved'
import type { Vm } from '../internals/vm'
import { describeInstance } from './describe'
import { appOf } from './inspect'
import { originOf } from './origin'

const remaining = /* @__PURE__ */ new Set<object>()

/** Whether the components of Vue 2 are the old files of a Vue 3 app. */
let hasSwitched = false

/** The root is left out, since it belongs to the file that starts the app. */
export function countComponent(vm: Vm): void {
  const { identity, isBuiltIn } = describeInstance(vm)
  if (vm.$parent && !isBuiltIn && originOf(vm).origin !== 'dependency') remaining.add(identity)
  hasSwitched ||= 'isLockstepGuest' in appOf(vm)
}

/** One line, or none if the move has not begun. */
export function describeProgress(): string[] {
  const [{ size: moved }, { size: left }] = [movedComponents(), remaining]
  const line = `${moved} of the ${moved + left} components seen so far have moved to Vue 3. ${left} left.`
  return moved || hasSwitched ? [line] : []
}
