<script>
import { toHost } from 'vue-lockstep/vue'
import Multiselect from 'vue-multiselect'

export default {
  components: { Multiselect: toHost(Multiselect) },
  data: () => ({ tags: [] }),
}
</script>

<template>
  <Multiselect v-model="tags" :options="['bug', 'docs']" multiple />
</template>
