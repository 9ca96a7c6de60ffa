<script>
const version = 'first'
const note = (hook) => void globalThis.calls.push(`${version} ${hook}`)

export default {
  setup() {
    note('setup')
    return { version }
  },
  beforeCreate() {
    note('beforeCreate')
  },
  beforeUnmount() {
    note('beforeUnmount')
  },
  destroyed() {
    note('destroyed')
  },
}
</script>

<template>
  <p>{{ version }}</p>
</template>
