// Checks the app's own Vue. The main entry calls these behind `isDev`, so that they leave its production builds.
import * as vue from 'vue-demi'
import { isGuest } from '../instance'
import { isVue2 } from '../major'
import type { Vm } from '../vm'
import { isVapor, type Vue3Vm } from '../vue3'
import * as vue2 from './ofVue2'
import * as vue3 from './ofVue3'
import { refuseVue } from './refuse'

interface Adapter {
  probeInstance(vm: Vm): void
}

const probeInstance: Adapter['probeInstance'] = isVue2 ? vue2.probeInstance : vue3.probeInstance

/** Needs no instance. Effect scopes came with 2.7 and 3.2. */
export function checkVue(): void {
  if (!vue.effectScope) refuseVue(vue.version, 'effectScope')
}

let isRecognised = false

/** Probes the first of the app's instances. An instance of the layer's own would shift the app's `uid`s. */
export function checkInstance(vm: Vm): void {
  if (isRecognised || isGuest(vm) || (!isVue2 && isVapor((vm as Vue3Vm).$))) return
  probeInstance(vm)
  isRecognised = true
}
