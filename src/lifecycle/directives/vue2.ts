import { internalInstanceOf } from '../../internals/instance'
import { isPromise } from '../../internals/utils'
import { handleError, type Vue2Vm } from '../../internals/vue2'
import type { Binding, CallHook } from './call'

export const callHook: CallHook = (hook, args, name = 'function') => {
  const binding: Binding = Object(args[1])
  const vnode: { context?: Vue2Vm; ctx?: unknown } = Object(args[2])
  const owner = (binding.instance ??= vnode.context) as Vue2Vm | undefined
  // The context of a vnode that was made outside any component is no instance.
  if (!owner?.$emit) return hook(...args)
  vnode.context ??= owner
  vnode.ctx ??= internalInstanceOf(owner)

  const result = hook(...args)
  if (!isPromise(result)) return result
  // Vue 2 ignores what the hook returns, where Vue 3 handles a rejection like any other error.
  return result.then(undefined, (error) =>
    handleError(error, owner, `directive ${binding.name} ${name} hook`),
  )
}
