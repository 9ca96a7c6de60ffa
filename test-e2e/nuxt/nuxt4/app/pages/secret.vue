<template>
  <el-tag>The secret</el-tag>
</template>

<script setup>
definePageMeta({ middleware: 'members' })
</script>
