<template>
  <p id="notes">{{ notes }} on {{ title }}</p>
</template>

<script>
export default { props: ['title'], asyncData: () => ({ notes: 'Notes' }) }
</script>
