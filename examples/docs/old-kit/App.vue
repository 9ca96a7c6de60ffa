<script setup>
import { reactive } from 'vue'

const rows = reactive([{ name: 'Pears', stock: 1 }])
</script>

<template>
  <el-table :data="rows">
    <el-table-column prop="name" label="Name" />
    <el-table-column v-slot="{ row }" label="Stock">
      <el-button @click="row.stock++">{{ row.stock }}</el-button>
    </el-table-column>
  </el-table>
</template>
