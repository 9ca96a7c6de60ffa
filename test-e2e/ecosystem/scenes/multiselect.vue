<script setup>
import Multiselect from 'vue-multiselect'
import 'vue-multiselect/dist/vue-multiselect.css'
import { names, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <Multiselect v-model="form.choice" :options="names" multiple :close-on-select="false" />
</template>
