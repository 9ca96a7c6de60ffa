<script>
import TextField from '../shared/TextField.vue'
import { useOrders } from './store.js'

export default {
  name: 'OrderList',
  components: { TextField },
  inject: ['unit'],
  setup: () => ({ orders: useOrders() }),
  data: () => ({ filter: '' }),
}
</script>

<template>
  <section>
    <h1>All orders</h1>
    <TextField v-model="filter">Filter</TextField>
    <p v-for="{ name, amount } in orders.list.filter((order) => order.name.includes(filter))" :key="name">
      {{ name }}: {{ amount }} {{ unit }}
    </p>
  </section>
</template>

<style scoped>
section ::v-deep input {
  color: rgb(0, 128, 0);
}
</style>
