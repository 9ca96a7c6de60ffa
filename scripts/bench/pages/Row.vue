<template>
  <li :class="{ done: isDone }">
    <b>{{ name }}</b>
    <slot />
    <button @click="$emit('pick')">Pick</button>
  </li>
</template>

<script>
export default { props: { name: String, isDone: Boolean }, emits: ['pick'] }
</script>
