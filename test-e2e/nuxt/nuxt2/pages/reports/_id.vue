<template>
  <main>
    <h1>{{ title }} from the {{ source }}</h1>
    <p id="rows">{{ $fetchState.pending ? 'loading' : rows.join() }}</p>
    <p id="greeting">{{ $greet('Ann') }}</p>
    <button id="rename" @click="suffix += '!'">{{ suffix }}</button>
    <OldBadge>new</OldBadge>
    <MovedTotal />
    <MovedLater />
    <nuxt-link id="to-page" :to="{ query: { page: 2 } }">page 2</nuxt-link>
    <nuxt-link id="to-notes" to="/reports/1/notes">notes</nuxt-link>
    <nuxt-link id="to-home" to="/">home</nuxt-link>
    <nuxt-child :title="title" />
  </main>
</template>

<script>
export default {
  layout: 'wide',
  validate: ({ params }) => /^\d+$/.test(params.id),
  transition: { name: 'report', beforeEnter: () => (window.hasEntered = true) },
  watchQuery: ['page'],
  asyncData: async ({ params, query }) => ({
    title: `Report ${params.id}.${query.page || 1}`,
    source: process.server ? 'server' : 'client',
  }),
  data: () => ({ title: 'none', rows: [], suffix: '' }),
  async fetch() {
    await Promise.resolve()
    this.rows = [this.$route.query.page || 1, process.server ? 'server' : 'client']
  },
  fetchDelay: 0,
  head() {
    return { title: this.title + this.suffix }
  },
  watch: { '$route.query.page': '$fetch' },
}
</script>

<style scoped>
h1 {
  color: rgb(1, 2, 3);
}
</style>
