function cached(convert: (name: string) => string): (name: string) => string {
  const results = new Map<string, string>()
  return (name) => {
    let result = results.get(name)
    if (result === undefined) results.set(name, (result = convert(name)))
    return result
  }
}

/** `item-picked` becomes `itemPicked`. */
export const camelize = /* @__PURE__ */ cached((name) =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
)

/** `itemPicked` becomes `item-picked`. */
export const hyphenate = /* @__PURE__ */ cached((name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase())

export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** `click` becomes `onClick`. */
export const toHandlerKey = /* @__PURE__ */ cached((event) => event && `on${capitalize(event)}`)

/** Whether a prop is a listener: `onClick`, but not `online`. */
export const isListenerKey = (key: string): boolean =>
  key[0] === 'o' && key[1] === 'n' && key.length > 2 && (key[2] < 'a' || key[2] > 'z')

export const isModelListenerKey = (key: string): boolean => key.startsWith('onUpdate:')

const RESERVED_PROPS = /* @__PURE__ */ new Set([
  '',
  'key',
  'ref',
  'ref_for',
  'ref_key',
  'onVnodeBeforeMount',
  'onVnodeMounted',
  'onVnodeBeforeUpdate',
  'onVnodeUpdated',
  'onVnodeBeforeUnmount',
  'onVnodeUnmounted',
])

/** Whether a prop is meant for the renderer, and reaches neither an element nor a component. */
export const isReservedProp = (key: string): boolean => RESERVED_PROPS.has(key)
