/** Call only behind `isDev`. The prefix is that of `@vue/reactivity`. */
export function warn(message: string, ...details: unknown[]): void {
  console.warn(`[Vue warn] ${message}`, ...details)
}
