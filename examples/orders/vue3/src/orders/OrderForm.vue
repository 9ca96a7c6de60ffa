<script setup>
import { onMounted, ref, useTemplateRef } from 'vue'
import { onBeforeRouteLeave, useRouter } from 'vue-router'
import TextField from '../shared/TextField.vue'
import { useOrders } from './store.js'

const router = useRouter()
const orders = useOrders()
const field = useTemplateRef('field')
const name = ref('')
const isBlocked = ref(false)

onMounted(() => field.value.focus())
onBeforeRouteLeave(() => {
  isBlocked.value = !!name.value
  return !isBlocked.value
})

function save() {
  orders.add({ name: name.value, amount: 3 })
  name.value = ''
  router.push('/')
}
</script>

<template>
  <form @submit.prevent="save">
    <TextField ref="field" v-model.trim="name" @keyup.esc.native="name = ''">Name</TextField>
    <b v-if="isBlocked">Save first</b>
  </form>
</template>
