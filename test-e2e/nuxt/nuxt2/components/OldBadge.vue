<template>
  <button id="badge" @click="clicks++"><slot /> {{ clicks }}</button>
</template>

<script>
export default { data: () => ({ clicks: 0 }) }
</script>
