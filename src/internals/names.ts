// Both majors' rules for the names of props and events.

/** Renders ask for the same few names again and again. */
export function cached<Result>(convert: (name: string) => Result): (name: string) => Result {
  const results = new Map<string, Result>()
  return (name) => results.get(name) ?? results.set(name, convert(name)).get(name)!
}

export const camelize = /* @__PURE__ */ cached((name) =>
  name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
)

export const hyphenate = /* @__PURE__ */ cached((name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase())

export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** Whether Vue 3 takes a prop of this name for a listener. */
export const isListenerKey = /* @__PURE__ */ cached((key) => /^on[^a-z]/.test(key))

/** Whether Vue 3 keeps a prop of this name to itself. */
export const isReservedKey = /* @__PURE__ */ cached((key) =>
  /^(|key|ref(_for|_key)?|onVnode(Before(Mount|Update|Unmount)|Mounted|Updated|Unmounted))$/.test(key),
)
