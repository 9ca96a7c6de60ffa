<template>
  <output id="total">{{ $fetchState.error ? $fetchState.error.message : total }}</output>
</template>

<script>
export default {
  data: () => ({ total: 'none' }),
  async fetch() {
    await Promise.resolve()
    if (this.$route.query.fail) throw new Error('no total')
    this.total = `total from the ${process.server ? 'server' : 'client'}`
  },
  fetchDelay: 0,
  head: { meta: [{ name: 'total', content: 'static' }] },
}
</script>
