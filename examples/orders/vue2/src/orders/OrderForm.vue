<script>
import TextField from '../shared/TextField.vue'
import { useOrders } from './store.js'

export default {
  components: { TextField },
  beforeRouteLeave(to, from, next) {
    this.isBlocked = !!this.name
    next(this.isBlocked ? false : undefined)
  },
  data: () => ({ name: '', isBlocked: false }),
  mounted() {
    this.$refs.field.focus()
  },
  methods: {
    save() {
      useOrders().add({ name: this.name, amount: 3 })
      this.name = ''
      this.$router.push('/')
    },
  },
}
</script>

<template>
  <form @submit.prevent="save">
    <TextField ref="field" v-model.trim="name" @keyup.esc.native="name = ''">Name</TextField>
    <b v-if="isBlocked">Save first</b>
  </form>
</template>
