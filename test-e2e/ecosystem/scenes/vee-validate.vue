<script setup>
import { ErrorMessage, Field, Form } from 'vee-validate'
import { events } from './start.js'
</script>

<template>
  <Form v-slot="{ meta }" @submit="events.push($event)"
    ><Field name="user.name" :rules="(name) => !!name || 'Required'" /><ErrorMessage name="user.name" />{{
      meta
    }}<button>Send</button></Form
  >
</template>
