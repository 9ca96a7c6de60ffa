import type { DefineComponent } from 'vue'
import { toHost } from 'vue-lockstep/vue'
import Source from './Combobox.vue'
import type { ComboboxProps } from './props.js'

export type { ComboboxProps }

// A type that is written out means the same on both majors. An inferred one would be Vue 3's alone.
export const Combobox = toHost(Source) as DefineComponent<ComboboxProps & { modelValue?: string }>
