import { shallowRef } from 'vue'
import { whileMounted } from 'vue-lockstep'

export function useJson(url) {
  const data = shallowRef(null)
  whileMounted(async (signal) => {
    const response = await fetch(url, { signal })
    if (!response.ok) throw new Error(`${url} answered ${response.status}`)
    data.value = await response.json()
  })
  return data
}
