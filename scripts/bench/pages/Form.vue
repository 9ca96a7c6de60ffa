<template>
  <el-form label-width="100px">
    <el-form-item v-for="row in rows" :key="row.id" :label="row.name">
      <el-input v-model="row.name" :disabled="row.isDone" />
    </el-form-item>
  </el-form>
</template>

<script>
import { withRows } from './rows'

export default { mixins: [withRows] }
</script>
