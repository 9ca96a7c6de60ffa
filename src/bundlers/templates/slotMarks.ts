// Vue's `withCtx` hides whether a compiled slot takes props, and Vue 2 kits treat the two kinds differently. So the
// compiler's output calls a helper in its place. Each name is as long as `_withCtx`, so the source map stays right.

const helper = (name: string, marks: string): string =>
  `function ${name}(slot, ...rest) { return Object.assign(_withCtx(slot, ...rest), { ${marks}, namesBranches: true }) }`

/** For the server, the compiler adds three parameters, and calls the first one `_` if the template names none. */
const KINDS = [
  { name: '_bareCtx', call: /\b_withCtx(?=\(\(_, _push, )/g, marks: 'takesProps: false, parameterCount: 1' },
  {
    name: '_pushCtx',
    call: /\b_withCtx(?=\(\((?:(?!Ctx\()[^])*?, _push, _parent, _scopeId\) =>)/g,
    marks: 'takesProps: true, parameterCount: Math.max(slot.length - 3, 1)',
  },
  { name: '_slotCtx', call: /\b_withCtx(?=\()/g, marks: 'takesProps: slot.length > 0' },
]

export function markSlots(given: string): string | undefined {
  // webpack runs a loader twice on a block of a `.vue` file.
  if (!given.includes('_withCtx(') || KINDS.some(({ name }) => given.includes(`${name}(`))) return undefined
  const kinds = given.includes('_push') ? KINDS : KINDS.slice(-1)
  const code = kinds.reduce((text, { name, call }) => text.replace(call, name), given)
  return [code, ...kinds.map(({ name, marks }) => helper(name, marks))].join('\n')
}
