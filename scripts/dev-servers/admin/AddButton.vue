<template>
  <button type="button" @click="$emit('click')">Add</button>
</template>
