<script>
import AddButton from '../../AddButton.vue'
import resize from '../../resize.js'

export default {
  components: { AddButton },
  mixins: [resize],
  data: () => ({ form: { name: '', role: 'admin' }, users: [] }),
  watch: {
    users() {
      this.$message('Added')
    },
  },
  methods: {
    add() {
      this.users.push({ ...this.form })
      this.$set(this.form, 'isSaved', true)
    },
  },
}
</script>

<template>
  <el-form :model="form">
    <el-form-item prop="name"><el-input v-model="form.name" class="name" /></el-form-item>
    <el-select v-model="form.role"><el-option value="admin" /></el-select>
    <AddButton v-focus @click="add" />
    <el-table :data="users"><el-table-column prop="name" /></el-table>
  </el-form>
</template>
