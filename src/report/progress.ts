// How many of the app's components have moved to Vue 3 through the bundler option `vue3.files`.
import { movedComponents } from '../internals/moved'
import type { Vm } from '../internals/vm'
import { describeInstance } from './describe'
import { originOf } from './origin'

const remaining = /* @__PURE__ */ new Set<object>()

/** The root is left out, since it belongs to the file that starts the app. */
export function countComponent(vm: Vm): void {
  const { identity, isBuiltIn } = describeInstance(vm)
  if (vm.$parent && !isBuiltIn && originOf(vm).origin !== 'dependency') remaining.add(identity)
}

/** One line, or none if nothing has moved. */
export function describeProgress(): string[] {
  const { size: moved } = movedComponents()
  return moved
    ? [`${moved} of the ${moved + remaining.size} components seen so far have moved to Vue 3.`]
    : []
}
