// A guest's render may call code of the host's: a slot, or a render callback among its props. The host's `h` and its
// async components need a current instance there, so each render of a guest runs inside the host's `_render`.
import { noop, type Data } from '../../../internals/utils'
import { islandVmOf, type Instance } from '../guestTypes'
import { borrowed, hostVue } from '../hostVue'
import { activeScope } from '../reactivity/scope'

const NO_SCOPE = { on: noop, off: noop }

/** The members are those that the host's `_render`, `createElement` and `resolveAsyncComponent` read. */
class RenderContext {
  readonly _isGuest = true
  readonly _scope = NO_SCOPE
  readonly $options = this
  readonly _renderProxy = this
  readonly $on = noop
  outcome: { result?: unknown; error?: unknown } = {}

  constructor(
    private readonly instance: Instance,
    private readonly task: (instance: Instance) => unknown,
  ) {}

  get _base(): { options: Data } {
    return islandVmOf(this.instance)?.$options._base ?? hostVue()
  }

  get components(): unknown {
    return this._base.options.components
  }

  get directives(): unknown {
    return this._base.options.directives
  }

  $forceUpdate(): void {
    this.instance.update()
  }

  render(): void {
    try {
      this.outcome = { result: this.task(this.instance) }
    } catch (error) {
      // Vue 3 throws only what it has reported already, so the host must not report it again.
      this.outcome = { error }
    }
  }
}

export function renderWithHostContext<Result>(
  instance: Instance,
  task: (instance: Instance) => Result,
): Result {
  const context = new RenderContext(instance, task)
  const scope = activeScope()
  hostVue().prototype._render.call(context)
  // On its way out, `_render` activates the scope of the instance that was current before.
  borrowed().setActiveScope(scope)
  if ('error' in context.outcome) throw context.outcome.error
  return context.outcome.result as Result
}
