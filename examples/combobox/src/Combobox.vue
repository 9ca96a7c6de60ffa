<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import OptionList from './OptionList.vue'
import type { ComboboxProps } from './props.js'

defineOptions({ inheritAttrs: false })
const { label, options } = defineProps<ComboboxProps>()
const emit = defineEmits<{ optionPicked: [option: string] }>()
const model = defineModel<string>({ default: '' })

const id = useId()
const input = useTemplateRef('input')
const isOpen = ref(false)
/** What has been typed since the list opened. */
const query = ref<string>()
const activeIndex = ref(0)

const matches = computed(() =>
  options.filter((option) => option.toLowerCase().includes(query.value?.toLowerCase() ?? '')),
)
watch(matches, () => (activeIndex.value = 0))

function open() {
  if (!isOpen.value) activeIndex.value = Math.max(0, matches.value.indexOf(model.value))
  isOpen.value = true
}

function close() {
  isOpen.value = false
  query.value = undefined
}

function onInput(event: Event) {
  query.value = (event.target as HTMLInputElement).value
  isOpen.value = true
}

function step(by: number) {
  const { length } = matches.value
  if (isOpen.value && length) activeIndex.value = (activeIndex.value + by + length) % length
  open()
}

function pick(option: string | undefined) {
  if (!isOpen.value || option === undefined) return
  model.value = option
  emit('optionPicked', option)
  close()
}

defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <div class="combobox">
    <label :for="id">{{ label }}</label>
    <input
      :id
      ref="input"
      v-bind="$attrs"
      role="combobox"
      autocomplete="off"
      aria-autocomplete="list"
      :aria-expanded="isOpen"
      :aria-controls="`${id}-list`"
      :aria-activedescendant="isOpen && matches.length ? `${id}-list-${activeIndex}` : undefined"
      :value="query ?? model"
      @input="onInput"
      @click="open"
      @blur="close"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter.prevent="pick(matches[activeIndex])"
      @keydown.esc="close"
    />
    <Teleport to="body">
      <Transition name="drop">
        <OptionList
          v-if="isOpen"
          :id="`${id}-list`"
          v-slot="slotProps"
          v-model:active-index="activeIndex"
          :options="matches"
          :selected="model"
          :below="input!"
          @pick="pick"
        >
          <slot name="option" v-bind="slotProps">{{ slotProps.option }}</slot>
        </OptionList>
      </Transition>
    </Teleport>
  </div>
</template>

<style scoped>
.combobox {
  display: grid;
  gap: 0.3rem;
}
label {
  font-weight: 600;
}
input {
  padding: 0.5rem 0.7rem;
  border: 1px solid #b6c2d0;
  border-radius: 7px;
  font: inherit;
}
.drop-enter-active,
.drop-leave-active {
  transition:
    opacity 0.15s,
    transform 0.15s;
}
.drop-enter-from,
.drop-leave-to {
  opacity: 0;
  transform: translateY(-4px);
}
</style>
