// Vue 2's `h` and its async components need an instance that is rendering, and only its `_render` can name one.
import { noop, type Data } from '../internals/utils'
import type { Vue2Constructor } from './vue2Types'
import { islandVmOf, type Vue3Instance } from './vue3Types'

const NO_SCOPE = { on: noop, off: noop }

/** The members are those that Vue 2's `_render`, `createElement` and `resolveAsyncComponent` read. */
class RenderContext<Result> {
  readonly _isGuest = true
  readonly _scope = NO_SCOPE
  readonly $options = this
  readonly _renderProxy = this
  readonly $on = noop
  outcome: { result?: Result; error?: unknown } = {}

  constructor(
    private readonly Vue: Vue2Constructor,
    private readonly instance: Vue3Instance,
    readonly $forceUpdate: () => void,
    private readonly task: () => Result,
  ) {}

  get _base(): Vue2Constructor {
    return islandVmOf(this.instance)?.$options._base ?? this.Vue
  }

  get components(): Data {
    return this._base.options.components
  }

  get directives(): Data {
    return this._base.options.directives
  }

  render(): void {
    try {
      this.outcome = { result: this.task() }
    } catch (error) {
      // The caller reports it, so Vue 2 must not.
      this.outcome = { error }
    }
  }
}

/** Runs `task` as a render of Vue 2's, on behalf of `instance`. An async component calls `onLoaded`. */
export function renderInVue2<Result>(
  Vue: Vue2Constructor,
  instance: Vue3Instance,
  onLoaded: () => void,
  task: () => Result,
): Result {
  const context = new RenderContext(Vue, instance, onLoaded, task)
  Vue.prototype._render.call(context)
  if ('error' in context.outcome) throw context.outcome.error
  return context.outcome.result!
}
