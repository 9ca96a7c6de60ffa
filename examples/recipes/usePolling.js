import { whileActive } from 'vue-lockstep'

export function usePolling(poll, interval = 5000) {
  whileActive(() => {
    poll()
    const timer = setInterval(poll, interval)
    return () => clearInterval(timer)
  })
}
