import { withInstance } from '../component/current'
import type { Instance } from '../component/instance'
import { watch, type WatchHandle, type WatchOptions } from '../reactivity/watch'
import { isRecord, isString, toArray, type Data, type Handler } from '../shared/values'

/** `source` is a getter or a path such as `'user.name'`. `given` is a function, a method's name, or options with a `handler`. */
function watchSource(
  { proxy }: Instance,
  source: unknown,
  given: unknown,
  options?: WatchOptions,
): WatchHandle {
  const getter = isString(source)
    ? () => source.split('.').reduce((value: unknown, key) => (value as Data | undefined)?.[key], proxy)
    : (source as Handler).bind(proxy, proxy)
  const handler = isRecord(given) ? given.handler : given
  const callback = (isString(handler) ? proxy![handler] : handler) as Handler
  return watch(getter, callback.bind(proxy), isRecord(given) ? given : options)
}

export function applyWatchOption(instance: Instance, watchers: Data): void {
  for (const path in watchers) {
    for (const handler of toArray(watchers[path])) watchSource(instance, path, handler)
  }
}

/** `this.$watch`. */
export const watchOnInstance = (
  instance: Instance,
  source: unknown,
  handler: unknown,
  options?: WatchOptions,
): WatchHandle => withInstance(instance, () => watchSource(instance, source, handler, options))
