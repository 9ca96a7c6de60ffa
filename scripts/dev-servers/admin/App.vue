<template>
  <div>
    <router-link to="/dashboard">Dashboard</router-link>
    <router-view />
  </div>
</template>
