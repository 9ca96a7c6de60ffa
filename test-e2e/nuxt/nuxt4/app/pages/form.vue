<template>
  <el-card>
    <template #header><NuxtLink id="to-home" to="/">home</NuxtLink></template>
    <el-form>
      <el-form-item label="Name"><el-input v-model="name" /></el-form-item>
      <el-checkbox v-model="isSure">Sure</el-checkbox>
    </el-form>
    <NewCounter />
    <Tag>{{ name }} {{ isSure }}</Tag>
    <el-button type="primary" @click="$message('Saved')">Save</el-button>
  </el-card>
</template>

<script setup>
import { Tag } from 'element-ui'

const name = ref('<Ann>')
const isSure = ref(false)
</script>
