import type { AppContext } from '@vue/runtime-core'

/** The contexts of the apps that `shareApp` or `shareVue2` has been given, with the latest first. */
export const sharedApps: AppContext[] = []

/** Those among them that `shareApp` has been given. */
export const appsOfShareApp: AppContext[] = []

/** The names on Vue 2's prototype that lead to a global property of the app that an instance is in. */
export const namesFromApps = /* @__PURE__ */ new Set<string>()
