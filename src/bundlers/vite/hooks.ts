// Calls the hooks of another plugin, and loads one that the app has installed.
import { pathToFileURL } from 'node:url'
import type { Plugin } from 'vite'
import { manifestIn } from '../../internals/packages'
import { requireFrom } from '../files/compiler'

type Hook = (this: unknown, ...args: unknown[]) => never

/** `context` is the `this` that Vite has given to a hook of ours. */
export function callHook(
  plugin: Plugin | undefined,
  name: keyof Plugin,
  context: unknown,
  ...args: unknown[]
): never {
  const hook = plugin?.[name] as Hook | { handler: Hook } | undefined
  return (typeof hook === 'object' ? hook.handler : hook)?.apply(context, args) as never
}

export async function createPlugin(folder: string, options: object): Promise<Plugin> {
  const file = requireFrom(folder).resolve(manifestIn(folder).name)
  const { default: create } = await import(pathToFileURL(file).href)
  return create(options)
}

export const findPlugin = (
  { plugins = [] }: { plugins?: readonly unknown[] },
  name: string,
): Plugin | undefined =>
  (plugins.flat(Infinity) as (Plugin | undefined)[]).find((each) => each?.name === name)
