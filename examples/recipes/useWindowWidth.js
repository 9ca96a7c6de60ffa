import { ref } from 'vue'
import { whileMounted } from 'vue-lockstep'

export function useWindowWidth() {
  const width = ref(0)
  whileMounted((signal) => {
    const measure = () => (width.value = window.innerWidth)
    measure()
    window.addEventListener('resize', measure, { signal })
  })
  return width
}
