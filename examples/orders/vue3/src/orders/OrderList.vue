<script setup>
import { computed, inject, ref } from 'vue'
import TextField from '../shared/TextField.vue'
import { useOrders } from './store.js'

defineOptions({ name: 'OrderList' })
const { color = 'rgb(0, 128, 0)' } = defineProps({ color: String })
const unit = inject('unit')
const orders = useOrders()
const filter = ref('')
const shown = computed(() => orders.list.filter(({ name }) => name.includes(filter.value)))
</script>

<template>
  <h1>All orders</h1>
  <section>
    <TextField v-model="filter">Filter</TextField>
    <p v-for="{ name, amount } in shown" :key="name">{{ name }}: {{ amount }} {{ unit }}</p>
  </section>
</template>

<style scoped>
section :deep(input) {
  color: v-bind(color);
}
</style>
