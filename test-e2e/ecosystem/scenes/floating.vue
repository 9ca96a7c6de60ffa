<script>
import FloatingVue from 'floating-vue'
import 'floating-vue/dist/style.css'
export const install = (app) => app.use(FloatingVue)
</script>

<script setup>
import { useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <button v-tooltip.right="'Hint'" style="display: block; margin: 40px">Tip</button
  ><VDropdown v-model:shown="form.isOpen"
    ><button>More</button><template #popper><button v-close-popper>Close</button></template></VDropdown
  >
</template>
