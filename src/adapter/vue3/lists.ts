import type { Phase } from '../../phases'
import type { ListKey } from '../types'

/** The private field of the instance in which Vue 3 keeps each phase's hooks. */
export const LIST_KEYS: Readonly<Record<Phase, ListKey>> = {
  beforeMount: 'bm',
  mounted: 'm',
  beforeUpdate: 'bu',
  updated: 'u',
  beforeUnmount: 'bum',
  unmounted: 'um',
  activated: 'a',
  deactivated: 'da',
  errorCaptured: 'ec',
  serverPrefetch: 'sp',
  renderTracked: 'rtc',
  renderTriggered: 'rtg',
}
