// Looks for the private fields that ../vue3/instance.ts declares, in a real instance of Vue 3.
import * as vue from 'vue-demi'
import type { Vue3Vm } from '../vue3'
import { requireFields } from './refuse'

export function probeInstance({ $: instance }: Vue3Vm): void {
  const version = vue.version
  requireFields(version, instance, 'scope appContext subTree suspense suspenseId')
  requireFields(version, instance, 'isMounted isUnmounted isDeactivated bc bm m bu u bum um a da ec sp')
  requireFields(version, instance.scope, 'active cleanups')
  requireFields(version, instance.appContext, 'mixins optionsCache')
}
