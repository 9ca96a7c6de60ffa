<template>
  <p>The secret</p>
</template>

<script>
export default { roles: { any: ['staff'] } }
</script>
