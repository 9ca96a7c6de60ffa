<template>
  <div id="wide"><nuxt /></div>
</template>
