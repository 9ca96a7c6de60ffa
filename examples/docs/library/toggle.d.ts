interface Slots {
  default?(props: { isOn: boolean }): unknown
}

export declare const Toggle: new () => {
  $props: {
    modelValue?: boolean
    /** The name under which vue-tsc checks `v-model` on 2.7. */
    value?: boolean
    'onUpdate:modelValue'?: (isOn: boolean) => void
    onFlip?: (isOn: boolean) => void
  }
  /** vue-tsc reads the first on Vue 3, and the second on 2.7. */
  $slots: Slots
  $scopedSlots: Slots
  focus(): void
}
