/** Unlike the main entry, the test kit has no size budget, and keeps its texts in every build. */
export function check(isValid: unknown, argument: string, accepted: string): void {
  if (!isValid) throw new TypeError(`[vue-lockstep] ${argument} must be ${accepted}`)
}
