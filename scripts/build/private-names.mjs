// Every top-level name of Vue 3's runtime that the build exports or wraps. The build fails if one is missing.
//
// `wrapper` is a file in src/hosts/onVue2/runtime/. Its function of the same name, with `wrap` in front, is
// called with Vue's value and with the values that `uses` lists. The result takes the place of Vue's value.
export const PRIVATE_NAMES = {
  '@vue/shared': {
    EMPTY_OBJ: {
      wrapper: 'globalObject',
      reason: "One copy's useTemplateRef works in a component of another.",
    },
    getGlobalThis: {
      wrapper: 'globalObject',
      reason: 'Another Vue 3 on the page keeps its own current instance and its own hot reload.',
    },
  },
  '@vue/runtime-core': {
    resolvedPromise: {
      wrapper: 'flush',
      uses: ['flushJobs'],
      reason: "Vue 3's flush runs as the last job of the host's queue.",
    },
    queueJob: { wrapper: 'flush', reason: "A guest renders ahead of the host's components below it." },
    callWithErrorHandling: {
      wrapper: 'hostSide',
      uses: ['injectHook', 'registerKeepAliveHook'],
      reason: "The host's Composition API finds a guest while its setup or one of its hooks runs.",
    },
    handleError: {
      wrapper: 'errors',
      reason: "An error in a host component's watcher or hook goes to the host's error handling.",
    },
    applyOptions: {
      wrapper: 'options',
      reason:
        "A guest gets the members of the host's global mixins, and may use Vue 2's names for its hooks.",
    },
    PublicInstanceProxyHandlers: {
      wrapper: 'publicInstance',
      reason: "A guest's `this` has $once, $createElement and the host's global properties.",
    },
    isClassComponent: {
      wrapper: 'componentType',
      reason: 'The result of toHost is an object, and must stand for its component as a class does.',
    },
    renderComponentRoot: {
      wrapper: 'renderChecks',
      reason:
        "The host's `h` works in a guest's render. A template option, or a vnode of another Vue 3, is reported.",
    },
    createBaseVNode: {
      wrapper: 'renderChecks',
      reason: 'In development, our vnodes can be told from those of another Vue 3.',
    },
    resolvePropValue: {
      wrapper: 'props',
      reason: "Under `runInNewContext`, a component's `Function` is not the one that the runtime has.",
    },
    createComponentInstance: {
      wrapper: 'boundary',
      reason:
        'An async component keeps its loading state in a tree that has been hydrated with no `Suspense`.',
    },
    createVNode: {
      wrapper: 'componentType',
      reason: "A new file uses an old file's component with no fromHost.",
    },
    withCtx: { wrapper: 'slots', reason: 'The host tells plain slots from scoped ones.' },
    isVNode: { wrapper: 'hostVNodes', reason: "A guest accepts a vnode of the host's as a prop." },
    cloneVNode: { wrapper: 'hostVNodes', reason: 'Such a vnode is translated before Vue 3 uses it.' },
    baseCreateRenderer: { exported: true, reason: 'It hands out patch and unmount, which take a parent.' },
    createHydrationFunctions: { exported: true, reason: 'It hands out the hydration of a single node.' },
    handleSetupResult: { exported: true, reason: 'An async setup is hydrated with no `Suspense` around it.' },
    updateHOCHostEl: { exported: true, reason: 'Its ancestors then hear of its root node.' },
    createAppContext: { exported: true, reason: 'A guest needs an app context even when there is no app.' },
    pendingPostFlushCbs: {
      exported: true,
      reason: 'Mounted hooks wait until the host has inserted the tree.',
    },
    flushPreFlushCbs: {
      exported: true,
      wrapper: 'dueWatchers',
      reason:
        'Watchers that a setup triggered run before those hooks. The queue is not searched for a component that has none.',
    },
  },
  '@vue/runtime-dom': {
    rendererOptions: { exported: true, reason: 'A renderer of our own needs the DOM operations.' },
  },
}
