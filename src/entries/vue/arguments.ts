// What `toHost`, `fromHost` and `shareApp` have in common on both majors.
import { check, checkDefinition, checkOptions } from '../../internals/arguments'
import { checkNative } from '../native'
import type { Data } from '../../internals/utils'

export interface ShareAppOptions {
  prefix?: string
}

/** Vue 2's constructor also has `provide` and `config`, but no `unmount`. */
function checkApp(app: unknown): void {
  check((app as Data | undefined)?.unmount, 'app', "what createApp() of 'vue-lockstep/vue' returned")
}

export function checkToHost(component: unknown, app: unknown): void {
  checkDefinition(component, 'component', 'a component that is written for Vue 3: its options, or a function')
  if (app) checkApp(app)
}

export function checkFromHost(component: unknown, options: unknown = {}): string[] {
  checkDefinition(
    component,
    'component',
    'a component that is written for Vue 2: its options, or a constructor',
  )
  return checkNative(options, 'fromHost')
}

/** Checks the arguments of `shareApp`, and returns the prefix. */
export function checkSharing(app: unknown, options: ShareAppOptions): string {
  checkApp(app)
  checkOptions(options, 'shareApp', ['prefix'])
  const { prefix = '' } = options
  check(typeof prefix === 'string' && /^([a-z][\w-]*)?$/i.test(prefix), 'prefix', "a word, such as 'plus'")
  return prefix.replace(/-$/, '').replace(/^./, (letter) => letter.toLowerCase())
}
