<script setup>
import { useErrorBoundary } from 'vue-lockstep'

const { error, reset } = useErrorBoundary()
</script>

<template>
  <div>
    <p v-if="error" role="alert">{{ error.message }} <button @click="reset">Retry</button></p>
    <slot v-else />
  </div>
</template>
