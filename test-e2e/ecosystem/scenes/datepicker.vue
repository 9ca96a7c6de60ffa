<script setup>
import { VueDatePicker } from '@vuepic/vue-datepicker'
import '@vuepic/vue-datepicker/dist/main.css'
import { ref } from 'vue'
import { events } from './start.js'

const date = ref(new Date(2024, 4, 10))
</script>

<template>
  <VueDatePicker v-model="date" auto-apply @update:model-value="events.push($event)" />
</template>
