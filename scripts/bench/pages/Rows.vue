<template>
  <ul>
    <Row v-for="row in rows" :key="row.id" :name="row.name" :is-done="row.isDone" @pick="pick(row)">
      <i>{{ row.id }}</i>
    </Row>
  </ul>
</template>

<script>
import Row from './Row.vue'
import { withRows } from './rows'

export default { components: { Row }, mixins: [withRows] }
</script>
