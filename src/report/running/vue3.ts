// On Vue 3 the breaking changes have already happened. Only the use of `$on` and `$once`, which the plugin adds, can
// still be reported.
import { isVnodeEvent, parseListener, phaseOfEvent } from '../../lifecycle/events'
import type { Hook } from '../../internals/vm'
import type { Vue3App, Vue3Vm } from '../../internals/vue3'
import { attempt, checking } from '../guard'
import { authorOf } from '../inspect'
import { noteHookEvent } from '../lifecycle'
import { noteCall } from '../removedApis'
import { originOfCaller } from '../stack'

export function watchApp(app: Vue3App): void {
  const { globalProperties } = app.config
  for (const name of ['$on', '$once'] as const) {
    const method = globalProperties[name] as Hook | undefined
    // A method that the app added itself is not reported.
    if (!method?.hidden) continue
    globalProperties[name] = function (this: Vue3Vm, events: string | string[], callback: Hook) {
      const caller = originOfCaller()
      for (const event of [events].flat()) {
        const phase = phaseOfEvent(event)
        if (phase) attempt(() => noteHookEvent(this, phase, { caller }))
        else noteCall(this, name, caller)
      }
      return method.call(this, events, callback)
    }
  }
  app.mixin({ beforeCreate: checking(inspectTemplateListeners) })
}

function inspectTemplateListeners(vm: Vue3Vm): void {
  for (const key in vm.$.vnode.props) {
    const listener = parseListener(key)
    const isVuesOwn = listener?.prefix === 'vue:' && isVnodeEvent(key.replace('onVnode', ''))
    if (listener && !isVuesOwn) noteHookEvent(vm, listener.phase, { author: authorOf(vm) })
  }
}
