<template>
  <nav>
    <nuxt-link id="to-report" to="/reports/1">report</nuxt-link>
    <nuxt-link id="to-invalid" to="/reports/x">invalid</nuxt-link>
    <nuxt-link id="to-secret" to="/reports/secret">secret</nuxt-link>
    <nuxt-link id="to-staff" to="/reports/staff">staff</nuxt-link>
  </nav>
</template>

<script>
export default { head: { title: 'Home' } }
</script>
