<script>
import * as Ui from 'quasar'
import 'quasar/dist/quasar.css'
export const install = (app) => app.use(Ui.Quasar)
export const kit = Ui
</script>

<script setup>
import { names, rows, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <Ui.QInput v-model="form.text" /><Ui.QSelect v-model="form.choice" :options="names" /><Ui.QTable
    :rows
    hide-bottom
  />
  <Ui.QTabs v-model="form.tab"
    ><Ui.QTab name="a" label="First" /><Ui.QTab name="b" label="Second"
  /></Ui.QTabs>
  <Ui.QBtn label="Open" :ripple="false" @click="form.isOpen = true" /><Ui.QDialog v-model="form.isOpen"
    ><div><Ui.QBtn label="Done" @click="form.isOpen = false" /></div
  ></Ui.QDialog>
</template>
