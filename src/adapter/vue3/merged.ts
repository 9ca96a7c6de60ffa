import type { Options, Vm } from '../types'

/**
 * The options that Vue merged for this definition and app, and will read again
 * after `beforeCreate`. For a definition with any mixin, global ones included,
 * they are Vue's own object and not the user's. `$options` fills the cache, but
 * on @vue/compat it returns a copy.
 */
export const mergedOptions = (vm: Vm): Options => vm.$options && vm.$.appContext.optionsCache.get(vm.$.type)!
