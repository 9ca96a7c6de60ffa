<script setup>
import { useTemplateRef } from 'vue'

const text = defineModel({ type: String })
const input = useTemplateRef('input')
defineExpose({ focus: () => input.value.focus() })
</script>

<template>
  <label><span>Field</span><slot /><input ref="input" v-model="text" /></label>
</template>
