<script>
import * as Ui from 'naive-ui'
export const kit = Ui
</script>

<script setup>
import { options, rows, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <Ui.NInput v-model:value="form.text" /><Ui.NSelect v-model:value="form.choice" :options />
  <Ui.NDataTable :data="rows" :columns="[{ key: 'name', title: 'Name', sorter: 'default' }]" />
  <Ui.NTabs v-model:value="form.tab"
    ><Ui.NTabPane name="a" tab="First">1</Ui.NTabPane
    ><Ui.NTabPane name="b" tab="Second">2</Ui.NTabPane></Ui.NTabs
  >
  <Ui.NButton @click="form.isOpen = true">Open</Ui.NButton
  ><Ui.NModal v-model:show="form.isOpen"
    ><Ui.NCard><Ui.NButton @click="form.isOpen = false">Done</Ui.NButton></Ui.NCard></Ui.NModal
  >
</template>
