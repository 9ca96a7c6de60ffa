<script>
import Toast, { useToast } from 'vue-toastification'
import 'vue-toastification/dist/index.css'
export const install = (app) => app.use(Toast, { timeout: false })
</script>

<script setup>
const toast = useToast()
</script>

<template>
  <button @click="toast.success('Saved')">Toast</button>
</template>
