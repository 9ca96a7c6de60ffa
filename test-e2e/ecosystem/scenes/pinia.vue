<script>
import { createPinia, defineStore } from 'pinia'
export const install = (app) => app.use(createPinia())

const useCart = defineStore('cart', {
  state: () => ({ counts: {}, seen: new Set() }),
  getters: { total: ({ counts }) => Object.keys(counts).length },
  actions: {
    add(id) {
      this.counts[id] = 1
      this.seen.add(id)
    },
  },
})
</script>

<script setup>
import { events } from './start.js'

const cart = useCart()
cart.$subscribe(({ type }) => events.push(type))
</script>

<template>
  {{ cart.total }} {{ cart.seen.size }}<button @click="cart.add('a')">Add</button
  ><button @click="cart.$reset()">Reset</button>
</template>
