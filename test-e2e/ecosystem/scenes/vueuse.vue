<script setup>
import { onClickOutside, refDebounced, useElementSize, useFocus, useRefHistory } from '@vueuse/core'
import { ref, useTemplateRef } from 'vue'
import { events } from './start.js'

const [text, input] = [ref(''), useTemplateRef('input')]
const debounced = refDebounced(text, 100)
const { undo, history } = useRefHistory(text)
const { width } = useElementSize(input)
const { focused } = useFocus(input)
onClickOutside(input, () => events.push('outside'))
</script>

<template>
  <input ref="input" v-model="text" /><button @click="undo">Undo</button>
  <p>Outside {{ debounced }} {{ history.length }} {{ width }} {{ focused }}</p>
</template>
