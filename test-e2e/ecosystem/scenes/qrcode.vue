<script setup>
import QrcodeVue from 'qrcode.vue'
import { ref } from 'vue'

const value = ref('a')
</script>

<template><input v-model="value" /><QrcodeVue :value render-as="svg" /><QrcodeVue :value /></template>
