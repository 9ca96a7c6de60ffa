import { reactive, watch } from 'vue'
import { events } from './start.js'

export const rows = [
  { key: 1, name: 'Zoe' },
  { key: 2, name: 'Ann' },
]
export const names = ['Ant', 'Bee']
export const options = names.map((name) => ({ label: name, value: name }))

/** The state that the scenes of component kits share. Each change of it is an event. */
export function useForm() {
  const form = reactive({ text: '', choice: undefined, tab: 'a', isOpen: false, isOn: false })
  watch(form, () => events.push({ ...form }))
  return form
}
