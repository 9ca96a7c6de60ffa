// What `shareApp` has in common on both majors.
import { check, checkOptions } from '../internals/arguments'
import { camelize } from '../internals/names'
import type { Data } from '../internals/utils'

export interface ShareAppOptions {
  prefix?: string
}

/** Checks the arguments of `shareApp`, and returns the prefix. */
export function checkSharing(app: unknown, options: ShareAppOptions): string {
  check(
    (app as Data | undefined)?.provide && (app as Data).config,
    'app',
    "what createApp() of 'vue-lockstep/vue' returned",
  )
  checkOptions(options, 'shareApp', ['prefix'])
  const { prefix = '' } = options
  check(typeof prefix === 'string' && /^([a-z][\w-]*)?$/i.test(prefix), 'prefix', "a word, such as 'plus'")
  return prefix.replace(/-$/, '').replace(/^./, (letter) => letter.toLowerCase())
}

/** With the prefix `plus`, `ElButton` becomes `plusElButton`, and `$message` becomes `$plusMessage`. */
export const withPrefix = (prefix: string, name: string): string =>
  prefix ? camelize(name.replace(/^\$?/, `$&${prefix}-`)) : name
