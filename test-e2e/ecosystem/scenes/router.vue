<script>
import { h } from 'vue'
import { createMemoryHistory, createRouter, onBeforeRouteLeave } from 'vue-router'
import { events } from './start.js'

const User = {
  props: ['id'],
  setup: () => onBeforeRouteLeave(() => void events.push('leave')),
  beforeRouteEnter: (_to, _from, next) => next((vm) => events.push(`entered ${vm.id}`)),
  render: ({ id }) => h('p', id),
}
const routes = [
  { path: '/', component: { render: () => 'Start' } },
  { path: '/user/:id', component: async () => User, props: true },
]
export const install = (app) => app.use(createRouter({ history: createMemoryHistory(), routes }))
</script>

<script setup>
import { useRoute } from 'vue-router'

const route = useRoute()
</script>

<template>
  <RouterLink to="/">Home</RouterLink><RouterLink to="/user/1">User</RouterLink
  ><RouterLink to="/user/2">Other</RouterLink>{{ route.path
  }}<RouterView v-slot="{ Component }"
    ><KeepAlive><component :is="Component" /></KeepAlive
  ></RouterView>
</template>
