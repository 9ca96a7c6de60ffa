// `$on` and `$once`, for hook events and for others.
import * as vue from 'vue-demi'
import { isVnodeEvent, phaseOfEvent } from '../../../lifecycle/events'
import type { Hook } from '../../../internals/vm'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { MOUNTED } from '../../../internals/phases'
import { attempt } from '../../guard'
import { authorOf } from '../../inspect'
import { noteHookEvent } from '../../lifecycle'
import { isMentionedBy, noteCall } from '../../removedApis'
import { originOfCaller, type Origin } from '../../stack'

type Subscribe = Vue2Vm['$on']

export function watchListeners({ prototype }: Vue2App): void {
  // Vue calls `$on` again for `$once`, and for each name in a list. Only the outer call is the user's.
  let isInside = false
  for (const name of ['$on', '$once'] as const) {
    const methods = prototype as Vue2Vm & { $once: Subscribe }
    const method: Subscribe = methods[name]
    methods[name] = function (events, listener) {
      if (isInside || listener?.hidden || isVuesOwn(listener))
        return method.call(this, events, listener) as typeof methods
      for (const event of [events].flat()) {
        if (isInTemplate(this, event, listener)) {
          attempt(() => inspectTemplateListener(this, event))
        } else {
          const caller = originOfCaller()
          attempt(() => inspectCall(this, name, event, caller))
        }
      }
      isInside = true
      try {
        return method.call(this, events, listener) as typeof methods
      } finally {
        isInside = false
      }
    }
  }
}

/** Vue's `resolveAsyncComponent` listens for `hook:destroyed`, to take the component out of its list of owners. */
const isVuesOwn = (listener: Hook): boolean => /\bremove\S*\(owners\w*, owner\)/.test(String(listener))

const isInTemplate = (vm: Vue2Vm, event: string, listener: Hook): boolean =>
  [event, `~${event}`].some((key) => Object(vm.$options._parentListeners)[key] === listener)

function inspectTemplateListener(vm: Vue2Vm, event: string): void {
  const phase = phaseOfEvent(event) ?? phaseOfEvent(event, 'vue:')
  if (phase && !isVnodeEvent(event.replace('vue:', ''))) noteHookEvent(vm, phase, { author: authorOf(vm) })
}

function inspectCall(vm: Vue2Vm, name: '$on' | '$once', event: string, caller: Origin): void {
  const phase = phaseOfEvent(event)
  if (!phase) return noteCall(vm, name, caller)
  // Vue Router 3 calls `$once` on the root before that has its data. Vue Router 4 does not, so it is no finding.
  if (vm.$options.router && !('_data' in vm)) return
  // Other plugins do the same from a global mixin. Where the stack cannot tell, only the root's own code counts.
  if (!vm.$parent && !('_data' in vm) && caller.origin === 'unknown' && !isMentionedBy(vm, name)) return
  if (phase !== MOUNTED || !hasNewPostEffect(vm)) noteHookEvent(vm, phase, { caller })
}

/** `watchPostEffect` alone sets both. */
interface Watcher {
  post?: boolean
  noRecurse?: boolean
}

const seenWatchers = /* @__PURE__ */ new WeakSet<Watcher>()

/** Vue's own `watchPostEffect` waits for `hook:mounted`, just after it has made its watcher. */
function hasNewPostEffect(vm: Vue2Vm): boolean {
  const { effects } = (vue.getCurrentScope() ?? vm._scope) as unknown as { effects: Watcher[] }
  const watcher = effects[effects.length - 1]
  if (!watcher?.post || !watcher.noRecurse || seenWatchers.has(watcher)) return false
  seenWatchers.add(watcher)
  return true
}
