<script>
import { useCssModule } from 'vue'

export default { setup: () => ({ red: useCssModule().red }) }
</script>

<template>
  <p :class="['styled', red]">wrapped outside</p>
</template>

<style module>
.red {
  color: red;
}
</style>
