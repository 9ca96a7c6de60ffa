<script>
import Arco, * as Ui from '@arco-design/web-vue'
import '@arco-design/web-vue/dist/arco.css'
export const install = (app) => app.use(Arco)
export const kit = Ui
</script>

<script setup>
import { options, rows, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <a-input v-model="form.text" /><a-select v-model="form.choice" :options style="width: 200px" />
  <a-table
    :data="rows"
    :columns="[{ dataIndex: 'name', title: 'Name', sortable: { sortDirections: ['ascend'] } }]"
  />
  <a-tabs v-model:active-key="form.tab"
    ><a-tab-pane key="a" title="First">1</a-tab-pane><a-tab-pane key="b" title="Second">2</a-tab-pane></a-tabs
  >
  <a-button @click="form.isOpen = true">Open</a-button
  ><a-modal v-model:visible="form.isOpen"><a-button @click="form.isOpen = false">Done</a-button></a-modal>
</template>
