<script setup lang="ts">
import { useTemplateRef } from 'vue'

const isOn = defineModel<boolean>({ default: false })
const emit = defineEmits<{ flip: [isOn: boolean] }>()
const button = useTemplateRef('button')
defineExpose({ focus: () => button.value?.focus() })

function flip() {
  const next = !isOn.value
  isOn.value = next
  emit('flip', next)
}
</script>

<template>
  <button ref="button" role="switch" :aria-checked="isOn" @click="flip"><slot :is-on /></button>
</template>

<style scoped>
[aria-checked='true'] {
  font-weight: bold;
}
</style>
