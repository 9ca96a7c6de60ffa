/** Read once, since `process.env` is slow in Node. Bundlers fold it, and drop what it guards. */
export const isDev = process.env.NODE_ENV !== 'production'

/** Call only behind `isDev`, so that the text leaves production builds. */
export function warn(message: string): void {
  console.warn(`[vue-lockstep] ${message}`)
}
