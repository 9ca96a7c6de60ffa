import { ref } from 'vue'
import { whileMounted } from 'vue-lockstep'

export function useMessages(url) {
  const messages = ref([])
  whileMounted(() => {
    const socket = new WebSocket(url)
    socket.onmessage = (event) => messages.value.push(event.data)
    return () => socket.close()
  })
  return messages
}
