<script setup>
import { reactive, ref } from 'vue'

const name = ref('')
const rows = reactive([{ name: 'Pears', stock: 1 }])
</script>

<template>
  <el-input v-model="name" @keyup.enter.native="rows.push({ name, stock: 0 })" />
  <el-table :data="rows">
    <el-table-column prop="name" label="Name" />
    <el-table-column v-slot="{ row }" label="Stock">
      <el-button @click="row.stock++">{{ row.stock }}</el-button>
    </el-table-column>
  </el-table>
</template>
