<script>
import { createI18n, useI18n } from 'vue-i18n'
const messages = { en: { hello: 'Hello {name}' }, de: { hello: 'Hallo {name}' } }
export const install = (app) => app.use(createI18n({ legacy: false, locale: 'en', messages }))
</script>

<script setup>
const { t, locale } = useI18n()
</script>

<template>
  <button @click="locale = 'de'">{{ t('hello', { name: 'A' }) }} {{ $t('hello') }}</button
  ><i18n-t keypath="hello" tag="p"
    ><template #name><b>B</b></template></i18n-t
  >
</template>
