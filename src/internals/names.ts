// Both majors' rules for the names of props and events.

/** Renders ask for the same few names again and again. */
function cached(convert: (name: string) => string): (name: string) => string {
  const results = new Map<string, string>()
  return (name) => {
    if (!results.has(name)) results.set(name, convert(name))
    return results.get(name)!
  }
}

export const camelize = /* @__PURE__ */ cached((name) =>
  name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
)

export const hyphenate = /* @__PURE__ */ cached((name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase())

export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** Whether Vue 3 takes a prop of this name for a listener. */
export const isListenerKey = (key: string): boolean => /^on[^a-z]/.test(key)

/** Whether Vue 3 keeps a prop of this name to itself. */
export const isReservedKey = (key: string): boolean =>
  /^(|key|ref(_for|_key)?|onVnode(Before(Mount|Update|Unmount)|Mounted|Updated|Unmounted))$/.test(key)
