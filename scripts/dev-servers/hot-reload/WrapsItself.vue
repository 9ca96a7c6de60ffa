<script>
import { useCssModule } from 'vue'
import { defineComponent } from 'vue-lockstep'

export default defineComponent({ beforeCreate() {}, setup: () => ({ red: useCssModule().red }) })
</script>

<template>
  <p :class="['styled', red]">wrapped in the file</p>
</template>

<style module>
.red {
  color: red;
}
</style>
