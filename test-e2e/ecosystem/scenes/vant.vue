<script>
import * as Ui from 'vant'
import 'vant/lib/index.css'
export const kit = Ui
</script>

<script setup>
import { useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <Ui.Field v-model="form.text" /><Ui.Switch v-model="form.isOn" /><Ui.Tabs v-model:active="form.tab"
    ><Ui.Tab name="a" title="First">1</Ui.Tab><Ui.Tab name="b" title="Second">2</Ui.Tab></Ui.Tabs
  >
  <Ui.Button @click="form.isOpen = true">Open</Ui.Button
  ><Ui.Popup v-model:show="form.isOpen" teleport="body"
    ><Ui.Button @click="form.isOpen = false">Done</Ui.Button></Ui.Popup
  >
</template>
