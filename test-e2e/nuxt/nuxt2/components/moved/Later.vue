<template>
  <client-only placeholder="later">
    <p id="in-browser">fetched on the {{ source }}</p>
  </client-only>
</template>

<script>
export default {
  data: () => ({ source: '' }),
  fetch() {
    this.source = this.$isServer ? 'server' : 'client'
  },
}
</script>
