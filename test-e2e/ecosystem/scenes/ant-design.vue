<script>
import Antd, * as Ui from 'ant-design-vue'
export const install = (app) => app.use(Antd)
export const kit = Ui
</script>

<script setup>
import { options, rows, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <a-input v-model:value="form.text" /><a-select v-model:value="form.choice" :options style="width: 200px" />
  <a-table
    :data-source="rows"
    :columns="[{ dataIndex: 'name', title: 'Name', sorter: (a, b) => b.key - a.key }]"
  />
  <a-tabs v-model:active-key="form.tab"
    ><a-tab-pane key="a" tab="First">1</a-tab-pane><a-tab-pane key="b" tab="Second">2</a-tab-pane></a-tabs
  >
  <a-button type="text" @click="form.isOpen = true">Open</a-button
  ><a-modal v-model:open="form.isOpen"
    ><a-button type="text" @click="form.isOpen = false">Done</a-button></a-modal
  >
</template>
