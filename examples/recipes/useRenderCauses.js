import { onRenderTriggered, useOnUpdated } from 'vue-lockstep'

export function useRenderCauses(report = console.log) {
  const keys = new Set()
  onRenderTriggered((event) => keys.add(event.key))
  useOnUpdated(() => {
    report([...keys])
    keys.clear()
  })
}
