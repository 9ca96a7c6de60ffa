<template>
  <div id="wide"><nuxt role="main" /></div>
</template>
