<script>
import { createVuetify } from 'vuetify'
import * as components from 'vuetify/components'
import 'vuetify/styles'
export const install = (app) => app.use(createVuetify({ components }))
export const kit = components
export const Frame = components.VApp
</script>

<script setup>
import { names, rows, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <v-app
    ><v-text-field v-model="form.text" :rules="[(text) => text.length > 2 || 'Too short']" /><v-select
      v-model="form.choice"
      :items="names"
    />
    <v-data-table :items="rows" hide-default-footer /><v-tabs v-model="form.tab"
      ><v-tab value="a">First</v-tab><v-tab value="b">Second</v-tab></v-tabs
    >
    <v-dialog v-model="form.isOpen"
      ><template #activator="{ props }"><v-btn v-bind="props">Open</v-btn></template
      ><v-btn @click="form.isOpen = false">Done</v-btn></v-dialog
    ></v-app
  >
</template>
