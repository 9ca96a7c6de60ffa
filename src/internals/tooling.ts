// Vue 2's build tools add hooks of their own to a `.vue` file's options, and leave no mark on them.
import { hooksIn, type Options } from './definition'
import { isDev } from './dev'
import type { Hook } from './vm'

/** Every dev server's hot reload adds two nameless hooks, which keep a record of `instances` under the file's `id`. */
export const isHotReloadHook = (hook: Hook): boolean =>
  isDev && !hook.name && /\[id\][^]*\binstances\b/.test(String(hook))

/** The `beforeCreate` hook that injects styles and CSS modules declares a parameter, though Vue passes none. */
const isStyleInjector = (hook: Hook): boolean => hook.length > 0

/** Whether a tool added `hook` under `name`. */
export const isToolHook = (hook: Hook, name: string): boolean =>
  isHotReloadHook(hook) || (name === 'beforeCreate' && isStyleInjector(hook))

/** The hooks under `name` that the author wrote. A tool always leaves a list, even of its own hook alone. */
export function authoredHooks(options: Options, name: string): Hook[] {
  const hooks = hooksIn(options, name)
  return Array.isArray(options[name]) ? hooks.filter((hook) => !isToolHook(hook, name)) : hooks
}
