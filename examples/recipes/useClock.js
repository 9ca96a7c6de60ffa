import { ref } from 'vue'
import { whileMounted } from 'vue-lockstep'

export function useClock(interval = 1000) {
  const now = ref(Date.now())
  whileMounted(() => {
    const timer = setInterval(() => (now.value = Date.now()), interval)
    return () => clearInterval(timer)
  })
  return now
}
