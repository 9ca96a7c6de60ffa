export default defineNuxtRouteMiddleware(() => navigateTo('/?refused'))
