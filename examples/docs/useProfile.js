import { ref } from 'vue'
import { useInterruptReactive } from 'vue-lockstep'

export function useProfile(load) {
  const name = ref('')
  const posts = ref([])
  const interruptReactive = useInterruptReactive()

  // The page never shows the new name beside the old posts.
  const open = (user) =>
    interruptReactive(async () => {
      name.value = user
      posts.value = await load(user)
    })
  return { name, posts, open }
}
