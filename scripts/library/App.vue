<script>
import { Combobox } from 'lockstep-combobox'
import 'lockstep-combobox/style.css'

export default {
  components: { Combobox },
  data: () => ({
    fruit: 'Cherry',
    picks: [],
    isShown: true,
    options: ['Apple', 'Apricot', 'Cherry', '<b>Fig</b>'],
  }),
}
</script>

<template>
  <main>
    <Combobox
      v-if="isShown"
      ref="box"
      v-model="fruit"
      label="Fruit"
      :options="options"
      class="wide"
      @option-picked="picks.push($event)"
    >
      <template #option="{ option, isSelected }"
        ><span :class="{ selected: isSelected }">{{ option }}</span></template
      >
    </Combobox>
    <output>{{ fruit }} after {{ picks.join() }}</output>
    <button @click="$refs.box.focus()">Focus</button>
    <button @mousedown.prevent @click="isShown = false">Remove</button>
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template-columns: 16rem 12rem auto auto;
  gap: 1rem;
  align-items: end;
  font-family: sans-serif;
}
.selected {
  font-weight: bold;
}
</style>
