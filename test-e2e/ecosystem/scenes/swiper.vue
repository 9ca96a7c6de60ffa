<script setup>
import 'swiper/css'
import { Swiper, SwiperSlide } from 'swiper/vue'
import { ref, shallowRef } from 'vue'
import { events } from './start.js'

const [count, swiper] = [ref(2), shallowRef()]
</script>

<template>
  <Swiper @swiper="swiper = $event" @slide-change="events.push($event.activeIndex)"
    ><SwiperSlide v-for="n in count" :key="n" v-slot="{ isActive }"
      >{{ n }} {{ isActive }}</SwiperSlide
    ></Swiper
  ><button @click="swiper.slideNext()">Next</button><button @click="count++">Add</button>
</template>
