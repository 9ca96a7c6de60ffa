<template>
  <nav>
    <NuxtLink id="to-form" to="/form">form</NuxtLink>
    <NuxtLink id="to-secret" to="/secret">secret</NuxtLink>
  </nav>
</template>
