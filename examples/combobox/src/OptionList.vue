<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'

const { id, options, selected, below } = defineProps<{
  id: string
  options: string[]
  selected: string
  below: HTMLElement
}>()
defineEmits<{ pick: [option: string] }>()
const activeIndex = defineModel<number>('activeIndex', { required: true })

const { left, bottom, width } = below.getBoundingClientRect()
const { font } = getComputedStyle(below)
const style = { left: `${left + scrollX}px`, top: `${bottom + scrollY + 4}px`, width: `${width}px`, font }

const list = useTemplateRef('list')
watch(activeIndex, (index) => list.value?.children[index]?.scrollIntoView?.({ block: 'nearest' }))
</script>

<template>
  <!-- The focus stays in the input. -->
  <ul :id ref="list" role="listbox" :style @mousedown.prevent>
    <li
      v-for="(option, index) in options"
      :id="`${id}-${index}`"
      :key="option"
      role="option"
      :aria-selected="option === selected"
      :class="{ active: index === activeIndex }"
      @mousemove="activeIndex = index"
      @click="$emit('pick', option)"
    >
      <slot :option :is-selected="option === selected" />
    </li>
    <li v-if="!options.length" role="presentation" class="empty">Nothing matches</li>
  </ul>
</template>

<style scoped>
ul {
  position: absolute;
  box-sizing: border-box;
  max-height: 15rem;
  margin: 0;
  padding: 4px;
  overflow: auto;
  border: 1px solid #dfe5ec;
  border-radius: 9px;
  background: white;
  box-shadow: 0 8px 24px #1d2b3a26;
  list-style: none;
}
li {
  padding: 0.4rem 0.6rem;
  border-radius: 6px;
  cursor: pointer;
}
.active {
  background: #d9f2e5;
}
.empty {
  color: #5f6f81;
  cursor: default;
}
</style>
