<script>
export default { data: () => ({ form: { name: '' } }) }
</script>

<template>
  <div>
    <el-form :model="form">
      <el-form-item label="Old"><el-input v-model="form.name" /></el-form-item>
    </el-form>
    <plus-el-form :model="form">
      <plus-el-form-item label="New" prop="name" required>
        <plus-el-input v-model="form.name" />
      </plus-el-form-item>
      <plus-el-button @click="$plusMessage('Saved')">Save</plus-el-button>
    </plus-el-form>
  </div>
</template>
