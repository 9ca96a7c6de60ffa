<script>
export default {
  props: { value: String },
  methods: {
    focus() {
      this.$refs.input.focus()
    },
  },
}
</script>

<template>
  <label
    ><span>Field</span><slot /><input ref="input" :value="value" @input="$emit('input', $event.target.value)"
  /></label>
</template>
