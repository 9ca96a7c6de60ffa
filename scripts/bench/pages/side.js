// Runs in the page, once for each side of a pair. ./build.mjs says what `#mount` is.
import { mount } from '#mount'
import { h, nextTick, ref } from 'vue'
import Form from './Form.vue'
import List from './List.vue'
import Rows from './Rows.vue'
import Table from './Table.vue'

const PAGES = { Table, List, Form, Rows }

const ROW_PARTS = { Table: '.el-tag', List: '.el-checkbox__input', Form: '.el-input__inner', Rows: 'li i' }

/** Element's components go on working for a few ticks. */
async function settle() {
  for (let tick = 0; tick < 4; tick++) await nextTick()
}

function createWorkload(_variant, { page, step, count }) {
  const isShown = ref(step !== 'mount')
  // Nothing in it is laid out, even when a component asks for a size.
  const el = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }))
  const root = mount(el, (withProps) => h('div', isShown.value ? [h(PAGES[page], withProps({ count }))] : []))
  let round = 0

  async function update(pick) {
    const { page } = root.$refs
    const name = `Round ${++round}`
    for (const row of pick(page.rows)) page.update(row, name)
    await settle()
  }
  const STEPS = {
    mount: () => ((isShown.value = true), settle()),
    all: () => update((rows) => rows),
    async one() {
      // The browser's clock is too coarse for one of them.
      for (let index = 0; index < 5; index++) await update((rows) => [rows[(round * 37) % count]])
    },
  }
  return {
    run: STEPS[step],
    async check() {
      const text = step === 'mount' ? `Row ${count - 1}` : `Round ${round}`
      if (!el.textContent.includes(text)) throw new Error(`The page ${page} does not show "${text}"`)
      if (el.querySelectorAll(ROW_PARTS[page]).length < count) throw new Error(`The page ${page} lacks rows`)
      isShown.value = step !== 'mount'
      await settle()
    },
  }
}

globalThis.sides ||= []
globalThis.sides.push({ createWorkload })
