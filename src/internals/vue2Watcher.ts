// Vue 2 exports neither `Dep` nor `Watcher`. This serves the app's own Vue 2, and the one beside a Vue 3 app.
import { noop, type Stop } from './utils'

/** The class `Dep`. Its `target` is whoever is tracking dependencies. */
export interface DepClass {
  target?: unknown
}

type Watch = (this: object, getter: () => void, callback: () => void) => Stop

/** Returns a stopped watcher. `$watch` makes one even on the server. A real instance is avoided, since global mixins would see it. */
export function createWatcher<Watcher>(prototype: object, Dep: DepClass): Watcher {
  const owner = { _scope: { active: false }, _isBeingDestroyed: true }
  const { $watch } = prototype as { $watch: Watch }
  let watcher: unknown
  const stop = $watch.call(owner, () => void (watcher = Dep.target), noop)
  stop()
  return watcher as Watcher
}
