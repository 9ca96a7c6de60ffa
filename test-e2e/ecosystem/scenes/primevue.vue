<script>
import * as Ui from 'primevue'
import PrimeVue from 'primevue/config'
export const install = (app) => app.use(PrimeVue)
export const kit = Ui
</script>

<script setup>
import { names, rows, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <Ui.InputText v-model="form.text" /><Ui.Select v-model="form.choice" :options="names" placeholder="Pick" />
  <Ui.DataTable :value="rows"><Ui.Column field="name" header="Name" sortable /></Ui.DataTable>
  <Ui.Button @click="form.isOpen = true">Open</Ui.Button
  ><Ui.Dialog v-model:visible="form.isOpen"
    ><Ui.Button @click="form.isOpen = false">Done</Ui.Button></Ui.Dialog
  >
</template>
