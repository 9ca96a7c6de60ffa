<template>
  <div id="default"><nuxt /></div>
</template>
