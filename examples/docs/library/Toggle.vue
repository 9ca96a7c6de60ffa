<script setup>
const isOn = defineModel({ type: Boolean })
</script>

<template>
  <button role="switch" :aria-checked="isOn" @click="isOn = !isOn"><slot :is-on /></button>
</template>

<style scoped>
[aria-checked='true'] {
  font-weight: bold;
}
</style>
