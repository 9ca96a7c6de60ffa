import { defineStore } from 'pinia'
import { computed, ref } from 'vue'

export const useOrders = defineStore('orders', () => {
  const list = ref([{ name: 'Pears', amount: 2 }])
  const total = computed(() => list.value.reduce((sum, { amount }) => sum + amount, 0))
  return { list, total, add: (order) => list.value.push(order) }
})
