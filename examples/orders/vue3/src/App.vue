<script>
import { useOrders } from './orders/store.js'

export default { provide: { unit: 'kg' }, setup: () => ({ orders: useOrders() }) }
</script>

<template>
  <main>
    <router-link to="/">Orders</router-link>
    <router-link to="/new">New</router-link>
    <output>{{ orders.total }}</output>
    <router-view v-slot="{ Component }"
      ><keep-alive include="OrderList"><component :is="Component" /></keep-alive
    ></router-view>
  </main>
</template>
