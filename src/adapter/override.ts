/** Shadows `target[key]` with a getter. Returns a function that puts back what was there. */
export function override<T extends object>(target: T, key: string, get: () => unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key)
  Object.defineProperty(target, key, { configurable: true, get })
  return () => (original ? Object.defineProperty(target, key, original) : delete target[key as keyof T])
}
