// What Vue 3 changes in silence has happened by now. All that is left to see is what the layer still offers.
import { isVnodeEvent, parseListener, phaseOfEvent } from '../../events'
import { hide } from '../../internals/hidden'
import type { Hook } from '../../internals/vm'
import type { Vue3App, Vue3Vm } from '../../internals/vue3'
import { authorOf } from '../inspect'
import { noteHookEvent } from '../lifecycle'
import { noteCall } from '../removedApis'
import { originOfCaller } from '../stack'

export function watchApp(app: Vue3App): void {
  const { globalProperties } = app.config
  for (const name of ['$on', '$once'] as const) {
    const method = globalProperties[name] as Hook | undefined
    // One that the app brought is left alone.
    if (!method?.hidden) continue
    globalProperties[name] = function (this: Vue3Vm, events: string | string[], callback: Hook) {
      const caller = originOfCaller()
      for (const event of [events].flat()) {
        const phase = phaseOfEvent(event)
        if (phase) noteHookEvent(this, phase, { caller })
        else noteCall(this, name, caller)
      }
      return method.call(this, events, callback)
    }
  }
  app.mixin({ beforeCreate: hide(inspectTemplateListeners) })
}

function inspectTemplateListeners(this: Vue3Vm): void {
  for (const key in this.$.vnode.props) {
    const listener = parseListener(key)
    const isVuesOwn = listener?.prefix === 'vue:' && isVnodeEvent(key.replace('onVnode', ''))
    if (listener && !isVuesOwn) noteHookEvent(this, listener.phase, { author: authorOf(this) })
  }
}
