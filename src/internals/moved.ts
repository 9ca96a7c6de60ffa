const MOVED = /* @__PURE__ */ Symbol.for('vue-lockstep moved components')

/** The components from `vue3.files` that have been rendered. The set is global, as two entries use it. */
export const movedComponents = (): Set<object> =>
  ((globalThis as { [MOVED]?: Set<object> })[MOVED] ??= new Set())
