// What the border asks of the host, which is the Vue that the app has installed. The border imports it as `#host`,
// and Vue 3's API as `#vue3`. The build resolves both for each host: see scripts/build/host-imports.mjs.
import type { AppContext } from '@vue/runtime-core'
import type { CreateElement, Vue2Constructor, Vue2Instance } from './vue2Types'
import type { Renderer, Suspense, Vue3Instance } from './vue3Types'

type Task<Result = void> = () => Result

/** Keeps the watchers of one Vue 2 tree at its place in the queue, behind the Vue 3 components above it. */
export interface JoinedQueue {
  /** Call in the render of the Vue 3 component that shows the tree. */
  track(): void
  /** Call with each patch of that component. */
  patch(task: Task): void
  /** Call when the tree's `mounted` hooks have run. */
  open(): void
  /** Call when the component is being unmounted. */
  close(): void
}

export interface Vue2Render<Result> {
  /** Call in the component's render. The vnodes are new only after a change that concerns them. */
  read(): Result
  /** Queues a render in which they are new. */
  renderAgain(): void
}

export interface Host {
  /** Vue 2, ready to run beside Vue 3. */
  prepareVue2(): Vue2Constructor
  /** Vue 2's, bound to no instance. */
  createElement: CreateElement
  /** Only a tree that comes from the server gets the renderer that hydrates. */
  rendererFor(hydrates: boolean): Renderer
  createAppContext(): AppContext
  /** What waits for an async `setup` in an island that is hydrated outside of a `Suspense`. */
  boundaryForHydration: Suspense | null
  /** A Vue 3 app gives out its function that hydrates a node only while it does so. This is told of it then. */
  adoptHydration(hydrateNode: Renderer['hydrateNode']): void
  /** Whose renderer writes the page on the server. The build drops the code for the other. */
  serverRenderer: 'vue2' | 'vue3'
  /** Vue 2's renderer, for the guests, where Vue 3's writes the page. */
  renderVue2ToString: ((vm: Vue2Instance, context: object) => Promise<string>) | null

  /** Runs a patch or hooks of Vue 2's from inside Vue 3. Nobody depends on what they read. */
  runVue2<Result>(task: Task<Result>): Result
  /** The reverse. */
  runVue3<Result>(task: Task<Result>): Result
  /** Calls a slot of Vue 3's. Whoever is rendering depends on what it reads. */
  callVue3Slot<Result>(slot: Task<Result>): Result
  /** Calls a slot of Vue 2's, for `instance`. */
  callVue2Slot<Result>(instance: Vue3Instance, slot: Task<Result>): Result
  /** Call in the `setup` of a component that shows the vnodes of Vue 2's which `render` makes. */
  prepareRender<Result>(instance: Vue3Instance, render: Task<Result>): Vue2Render<Result>
  /** Makes whoever is rendering depend on all that is inside `value`. */
  traverse(value: unknown): void
  /** What a Vue 3 component gets for a prop's value, which may be state of Vue 2's. */
  shareState(value: unknown): unknown

  /** `holder` is the instance of Vue 2 that holds the tree which `instance` shows. */
  joinQueues(instance: Vue3Instance, holder: Vue2Instance): JoinedQueue
  /**
   * Runs `mount`, which mounts the island of `vm` and returns the `uid` of its root. Call the result in the `mounted` hook of `vm`: Vue 3's `mounted`
   * hooks then come after the insertion, and ahead of those of the ancestors.
   */
  holdMountJobs(vm: Vue2Instance, mount: Task<number | undefined>): Task
  /** Call once a root instance of Vue 2 may be given a component of Vue 3. */
  expectIslands(): void
  /** Runs `task` now, or behind those hooks if they are still waiting. */
  afterMountJobs(vm: Vue2Instance, task: Task): void
  /** Runs `unmount` with the boundary that it must hand to Vue 3, and returns the jobs that Vue 3 would have queued. */
  holdUnmountJobs(suspense: Suspense | null, unmount: (suspense: Suspense | null) => void): Task[]

  /** If the app has `LockstepPlugin`, these give it to the guests. */
  sharePluginWithVue2(context: AppContext): void
  sharePluginWithVue3(vm: Vue2Instance, context: AppContext): void
  /** Adds what only this host needs to the objects that stand for components of Vue 2. */
  completeVue3View(prototype: object): void
  /** Call in development, when the island of `parent` has been mounted. */
  showInDevtools(parent: Vue3Instance): void
}
