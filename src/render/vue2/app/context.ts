import type { Definition } from '../component/definition'
import type { Instance, Provides } from '../component/instance'
import type { ComponentOptions } from '../component/types'
import type { MergeStrategy } from '../options/merge'
import type { Data } from '../shared/values'
import type { App } from './createApp'

export interface AppConfig {
  globalProperties: Data
  optionMergeStrategies: Record<string, MergeStrategy>
  errorHandler?(error: unknown, vm: Data | null, info: string): void
  warnHandler?(message: string, vm: Data | null, trace: string): void
  throwUnhandledErrorInProduction?: boolean
  idPrefix?: string
  /** Accepted, and without effect. */
  performance: boolean
  compilerOptions: Data
}

/** All that an app's components share. */
export interface AppContext {
  app: App | null
  config: AppConfig
  mixins: ComponentOptions[]
  components: Data
  directives: Data
  provides: Provides
  ids: Instance['ids']
  definitions: WeakMap<ComponentOptions, Definition>
}

export const createAppContext = (): AppContext => ({
  app: null,
  config: { globalProperties: {}, optionMergeStrategies: {}, performance: false, compilerOptions: {} },
  mixins: [],
  components: {},
  directives: {},
  provides: Object.create(null),
  ids: { prefix: '', next: 0, nextBranch: 0 },
  definitions: new WeakMap(),
})

let sharedDefault: AppContext | undefined

/** For what is rendered outside any app. */
export const defaultContext = (): AppContext => (sharedDefault ??= createAppContext())
