<script>
import ElementPlus, * as Ui from 'element-plus'
import 'element-plus/dist/index.css'
export const install = (app) => app.use(ElementPlus)
export const kit = Ui
</script>

<script setup>
import { names, rows, useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <el-form :model="form"
    ><el-form-item prop="text" label="Text" :rules="{ min: 3, message: 'Too short' }"
      ><el-input v-model="form.text" /></el-form-item
  ></el-form>
  <el-select v-model="form.choice"><el-option v-for="name in names" :key="name" :value="name" /></el-select>
  <el-table :data="rows"
    ><el-table-column prop="name" label="Name" sortable /><el-table-column v-slot="{ row }">{{
      row.key
    }}</el-table-column></el-table
  >
  <el-tabs v-model="form.tab"
    ><el-tab-pane name="a" label="First">1</el-tab-pane
    ><el-tab-pane name="b" label="Second">2</el-tab-pane></el-tabs
  >
  <el-button @click="$message({ message: 'Saved', duration: 0 })">Message</el-button
  ><el-button @click="form.isOpen = true">Open</el-button>
  <el-dialog v-model="form.isOpen" append-to-body
    ><el-button @click="form.isOpen = false">Done</el-button></el-dialog
  >
</template>
