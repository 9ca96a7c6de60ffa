export const ENTRY = 'vue-lockstep/vue'

export const REACTIVITY_ENTRY = 'vue-lockstep/reactivity'

/** Vue's runtime under any of its names, or its folder or a build of it that an alias has put in their place. */
const VUE =
  /^(vue|@vue\/(runtime-dom|runtime-core))$|(^|[\\/])vue2?[\\/]dist[\\/]vue(\.[\w.-]+)?$|[\\/]node_modules[\\/]vue2?[\\/]?$/

/** What Vue 3 code must get in place of `specifier`, if anything. */
export function replacementFor(specifier: string): string | undefined {
  if (VUE.test(specifier)) return ENTRY
  if (specifier === '@vue/reactivity') return REACTIVITY_ENTRY
  if (/^vue\/jsx(-dev)?-runtime$/.test(specifier)) return 'vue-lockstep/jsx-runtime'
}

/** The specifiers that a library's output has, and the app resolves. */
export const LIBRARY_EXTERNALS = [ENTRY, REACTIVITY_ENTRY, 'vue-lockstep/jsx-runtime', 'vue-lockstep']
