import type { DefineComponent } from 'vue'

export declare const Toggle: DefineComponent<{ modelValue?: boolean }>
