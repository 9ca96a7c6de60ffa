<template>
  <p>The secret</p>
</template>

<script setup>
defineOptions({ middleware: 'members' })
</script>
