import type { HookLists } from '../../../internals/vue2'
import type { Hook } from '../../../internals/vm'
import type { Instance, Provides } from '../component/instance'
import { ErrorCodes, handleError } from '../errors/handle'
import type { Scope } from '../reactivity/scope'
import { fromHostVue, type CreateElement } from './vue'

/**
 * What the host's Composition API, and the main entry's, read from a current instance. One of our
 * components has these on its `this`, so that composables which were written for either work in it.
 */
export class HostSide {
  readonly __v_skip = true
  /** Tells the main entry that there is nothing to align. */
  readonly _isGuest = true
  readonly _scope: Scope
  $options: HookLists
  _isMounted = false
  _isBeingDestroyed = false
  _hasHookEvent = false
  /** The host's watchers that were triggered during `setup`. */
  _preWatchers: { run(): void }[] | undefined = undefined
  /** Whether keep-alive has last told the component that it is shown, or hidden. */
  announcedAsActive: boolean | undefined = undefined

  constructor(private readonly instance: Instance) {
    this._scope = instance.scope
    this.$options = instance.hooks
  }

  get _uid(): number {
    return this.instance.uid
  }

  get _provided(): Provides {
    return this.instance.provides
  }

  set _provided(provides: Provides) {
    this.instance.provides = provides
  }

  get _inactive(): boolean {
    return this.announcedAsActive === false
  }

  get _isDestroyed(): boolean {
    return this.instance.isUnmounted
  }

  get $createElement(): CreateElement {
    return fromHostVue().createElement
  }

  /** The host's `watchPostEffect` waits for `hook:mounted`. */
  get $once(): (event: string, hook: Hook) => void {
    return (event, hook) => {
      const name = event.replace('hook:', '')
      this.instance.hooks[name] = [...(this.instance.hooks[name] ?? []), hook]
    }
  }

  /** For the failures of the main entry's effects, which must go the way of the component's own. */
  get _reportError(): (error: unknown) => void {
    return (error) => handleError(error, this.instance, ErrorCodes.WATCH_CALLBACK, false)
  }

  runEarlyWatchers(): void {
    this._preWatchers?.splice(0).forEach((watcher) => watcher.run())
  }
}
