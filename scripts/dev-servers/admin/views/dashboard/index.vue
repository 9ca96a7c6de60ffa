<script>
import { onMounted } from 'vue'
import resize from '../../resize.js'

export default {
  mixins: [resize],
  setup() {
    onMounted(() => {})
  },
}
</script>

<template>
  <el-tooltip content="Sales"><p class="chart">Chart</p></el-tooltip>
</template>
