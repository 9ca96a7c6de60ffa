<template>
  <button id="counter" @click="clicks++">{{ word }} {{ clicks }}</button>
</template>

<script setup>
const clicks = ref(0)
const { data: word } = await useAsyncData('word', async () => (import.meta.server ? 'server' : 'client'))
</script>
