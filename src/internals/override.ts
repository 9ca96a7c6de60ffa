/**
 * Puts `descriptor` in place of `target[key]`, own or inherited, until the returned function
 * is called. Overrides of one property must end in the reverse order of their start.
 */
export function override(target: object, key: string, descriptor: PropertyDescriptor): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key)
  Object.defineProperty(target, key, { configurable: true, ...descriptor })
  return () => {
    if (original) Object.defineProperty(target, key, original)
    else Reflect.deleteProperty(target, key)
  }
}

/** Makes `target[key]` read and write the same key of the object that `holderOf` gives. */
export function forwardProperty<Self>(
  target: object,
  key: string,
  holderOf: (self: Self) => object | undefined,
  enumerable = true,
): void {
  Object.defineProperty(target, key, {
    get(this: Self) {
      return Reflect.get(holderOf(this) ?? {}, key)
    },
    set(this: Self, value) {
      Reflect.set(holderOf(this) ?? {}, key, value)
    },
    configurable: true,
    enumerable,
  })
}
