<script setup>
import { Camera } from 'lucide-vue-next'
import { ref } from 'vue'

const size = ref(24)
</script>

<template>
  <Camera :size color="red" @click="size = 48" />
</template>
