// Work on each kind of reactive collection. On 2.7 the reactivity is this package's, and on Vue 3 `@vue/reactivity`.
const range = (length) => Array.from({ length }, (_, index) => index)

function sumOf(values) {
  let sum = 0
  for (const value of values) sum += value
  return sum
}

/** An effect reads the whole collection, and runs again for each of five changes. */
const rereading =
  (create, read, change) =>
  ({ effect, reactive }, size) => {
    const state = reactive(create(range(size)))
    effect(() => read(state))
    for (const step of range(5)) change(state, size + step)
  }

/** Each takes Vue's API and the size of the collection. */
export const COLLECTION_TASKS = {
  'object: read all, add a key': rereading(
    (keys) => Object.fromEntries(keys.map((key) => [`k${key}`, key])),
    (object) => sumOf(Object.values(object)),
    (object, key) => (object[`k${key}`] = key),
  ),
  'array: iterate, push': rereading(
    (items) => items,
    sumOf,
    (list, item) => list.push(item),
  ),
  'array: an effect for each item calls includes'({ effect, reactive }, size) {
    const selected = reactive(range(size / 10))
    for (const id of range(size)) effect(() => selected.includes(id))
    selected.push(size)
  },
  'array: indexOf for each item'({ effect, reactive }, size) {
    const list = reactive(range(size).map((id) => ({ id })))
    effect(() => list.map((item) => list.indexOf(item)))
  },
  'array: pop until a watched list is empty'({ effect, reactive }, size) {
    const list = reactive(range(size))
    effect(() => sumOf(list), { scheduler() {} })
    while (list.length) list.pop()
  },
  'Map: iterate, set': rereading(
    (keys) => new Map(keys.map((key) => [key, key])),
    (map) => sumOf(map.values()),
    (map, key) => map.set(key, key),
  ),
  'Set: iterate, add': rereading(
    (items) => new Set(items),
    sumOf,
    (set, item) => set.add(item),
  ),
}

export const COLLECTION_SIZES = [300, 3000]

/** A run handles the same number of items at each size, and enough of them for the browser's coarse clock. */
export const createCollectionWorkload = (api, { task, size }) => ({
  run() {
    for (let done = 0; done < 6000; done += size) COLLECTION_TASKS[task](api, size)
  },
})
