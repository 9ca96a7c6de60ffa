<template>
  <el-table :data="rows" row-key="id">
    <el-table-column prop="id" label="Number" />
    <el-table-column prop="name" label="Name" />
    <el-table-column label="State">
      <template #default="{ row }">
        <el-tag :type="row.isDone ? 'success' : 'info'">{{ row.name }}</el-tag>
      </template>
    </el-table-column>
    <el-table-column label="Actions">
      <template #default="{ row }">
        <el-button size="mini" @click="pick(row)">Edit</el-button>
        <el-button size="mini" type="danger" :disabled="row.isDone" @click="pick(row)">Delete</el-button>
      </template>
    </el-table-column>
  </el-table>
</template>

<script>
import { withRows } from './rows'

export default { mixins: [withRows] }
</script>
