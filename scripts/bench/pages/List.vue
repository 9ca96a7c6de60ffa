<template>
  <ul>
    <li v-for="row in rows" :key="row.id">
      <el-checkbox v-model="row.isDone">{{ row.name }}</el-checkbox>
      <el-button size="mini" :disabled="row.isDone" @click="pick(row)">Edit</el-button>
    </li>
  </ul>
</template>

<script>
import { withRows } from './rows'

export default { mixins: [withRows] }
</script>
