// The parts of Vue 3 that cannot be had on 2.7. Each can be imported, and throws when it is called.
import { unsupported } from './shared/unsupported'

const NO_CUSTOM_ELEMENTS = 'Mount an app with createApp() from a custom element of your own.'
const NO_RENDERERS = 'Only the DOM can be rendered to.'
const NO_COMPILER = 'Compile templates at build time, in .vue files.'
const NO_LAZY_HYDRATION = 'Leave out the hydrate option: the component is hydrated once it has loaded.'

export const defineCustomElement = /* @__PURE__ */ unsupported('defineCustomElement()', NO_CUSTOM_ELEMENTS)
export const defineSSRCustomElement = /* @__PURE__ */ unsupported(
  'defineSSRCustomElement()',
  NO_CUSTOM_ELEMENTS,
)
export const VueElement = /* @__PURE__ */ unsupported('VueElement', NO_CUSTOM_ELEMENTS)
export const useHost = /* @__PURE__ */ unsupported('useHost()', NO_CUSTOM_ELEMENTS)
export const useShadowRoot = /* @__PURE__ */ unsupported('useShadowRoot()', NO_CUSTOM_ELEMENTS)
export const createRenderer = /* @__PURE__ */ unsupported('createRenderer()', NO_RENDERERS)
export const createHydrationRenderer = /* @__PURE__ */ unsupported('createHydrationRenderer()', NO_RENDERERS)
export const compile = /* @__PURE__ */ unsupported('compile()', NO_COMPILER)
export const registerRuntimeCompiler = /* @__PURE__ */ unsupported('registerRuntimeCompiler()', NO_COMPILER)
export const hydrateOnIdle = /* @__PURE__ */ unsupported('hydrateOnIdle()', NO_LAZY_HYDRATION)
export const hydrateOnInteraction = /* @__PURE__ */ unsupported('hydrateOnInteraction()', NO_LAZY_HYDRATION)
export const hydrateOnMediaQuery = /* @__PURE__ */ unsupported('hydrateOnMediaQuery()', NO_LAZY_HYDRATION)
export const hydrateOnVisible = /* @__PURE__ */ unsupported('hydrateOnVisible()', NO_LAZY_HYDRATION)
export const withAsyncContext = /* @__PURE__ */ unsupported(
  'await in <script setup>',
  'Load the data in onMounted() or a watcher.',
)
export const transformVNodeArgs = /* @__PURE__ */ unsupported(
  'transformVNodeArgs()',
  "Test with Vue 2's Test Utils, through toHost().",
)

export const isRuntimeOnly = (): boolean => true
