// A computed value that nothing depends on is not subscribed to what it read, so that it can be collected.
// It finds out whether it is stale by comparing versions.

export interface Versioned {
  /** Grows with each change. */
  version: number
  /** Brings a computed value, and so its version, up to date. */
  refresh?(): void
}

/** The number of changes to any state. While it stays the same, no version needs comparing. */
export let changeCount = 0

export function recordChange(changed: Versioned): void {
  changed.version++
  changeCount++
}

/** Passes for a watcher of one of the host's `Dep`s, which has no version of its own. It refers to no reader. */
class ChangeCounter implements Versioned {
  /** With `config.async` off, the host's `Dep.prototype.notify` sorts its watchers by this. */
  readonly id = 0
  version = 0

  update(): void {
    recordChange(this)
  }
}

interface HostDep {
  addSub(watcher: { update(): void }): void
}

const counters = /* @__PURE__ */ new WeakMap<HostDep, ChangeCounter>()

/** Each `Dep` has one counter at most, which lives as long as the `Dep` does. */
export function changeCounterOf(dep: HostDep): Versioned {
  let counter = counters.get(dep)
  if (!counter) {
    counters.set(dep, (counter = new ChangeCounter()))
    dep.addSub(counter)
  }
  return counter
}
