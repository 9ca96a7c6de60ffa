<template>
  <button @click="$emit('click')">Add</button>
</template>
