<script setup>
import { ref } from 'vue'
import draggable from 'vuedraggable'
import { events } from './start.js'

const items = ref(['One', 'Two', 'Three'])
</script>

<template>
  <draggable v-model="items" :item-key="String" @change="events.push($event)"
    ><template #item="{ element }"
      ><div style="height: 40px">{{ element }}</div></template
    ></draggable
  >
</template>
