import type { Handler } from '../../../internals/utils'

/** Vue's `withCtx` hides the parameters of a compiled slot. The host treats a slot without any as plain content. */
export const wrapWithCtx =
  (withCtx: Handler): Handler =>
  (slot, ...rest) => {
    const wrapped = withCtx(slot, ...rest) as { takesProps?: boolean }
    if (wrapped !== slot) wrapped.takesProps = (slot as Handler).length > 0
    return wrapped
  }
