<script>
import * as Ui from '@headlessui/vue'
export const kit = Ui
</script>

<script setup>
import { useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <Ui.Menu
    ><Ui.MenuButton>More</Ui.MenuButton
    ><Ui.MenuItems
      ><Ui.MenuItem v-slot="{ active }"
        ><a :class="{ active }" @click="form.isOpen = true">Edit</a></Ui.MenuItem
      ></Ui.MenuItems
    ></Ui.Menu
  >
  <Ui.TransitionRoot :show="form.isOpen" as="template"
    ><Ui.Dialog @close="form.isOpen = false"
      ><Ui.DialogPanel><button>OK</button></Ui.DialogPanel></Ui.Dialog
    ></Ui.TransitionRoot
  >
  <Ui.Listbox v-model="form.text"
    ><Ui.ListboxButton>{{ form.text || 'Ann' }}</Ui.ListboxButton
    ><Ui.ListboxOptions
      ><Ui.ListboxOption v-for="name in ['A', 'B']" :key="name" :value="name">{{
        name
      }}</Ui.ListboxOption></Ui.ListboxOptions
    ></Ui.Listbox
  >
</template>
