// A row whose input is as it was is not updated with its list, and nothing else is lost by that.
import { expect, test } from 'vitest'
import { built, createLog, withAndWithoutPlugins, fromVue2, moved, old, settle, vue3 } from './support'

const log = createLog()
const CROSSINGS = [
  ['Vue 2 rows in a Vue 3 list', built, old],
  ['Vue 3 rows in a Vue 2 list', old, moved],
]

withAndWithoutPlugins((show) => {
  function showList(list, row, { attributes = '', content = '{{ row.name }}', source, props = [] } = {}) {
    const state = vue3.reactive({ rows: ['a', 'b'].map((name) => ({ name })), tick: 0, isOn: false })
    const Row = row(source ?? `<button @click="$emit('pick')"><slot /></button>`, {
      props: ['name', ...props],
      emits: ['pick'],
      updated() {
        log.add(`updated ${this.name}`)
      },
    })
    const unwatched = Object.preventExtensions({ text: 'before' })
    const page = list(
      `<div :title="state.tick"><Row v-for="(row, index) in state.rows" :key="index" :name="row.name" @pick="pick(row)" ${attributes}>${content}</Row></div>`,
      {
        components: { Row: list === built ? fromVue2(Row) : Row },
        computed: { state: () => state, unwatched: () => unwatched },
        methods: { pick: (picked) => log.add(`picked ${picked.id ?? picked.name}`) },
      },
    )
    return { ...show(page), state, unwatched }
  }

  test.each(CROSSINGS)('%s: only the row that has changed is updated', async (_, ...kinds) => {
    const { el, state } = showList(...kinds)
    state.rows[1].name = 'c'
    await settle()
    expect([el.textContent, ...log.take()]).toEqual(['ac', 'updated c'])
  })

  test.each(CROSSINGS)('%s: a row that is not updated has the new listener', async (_, ...kinds) => {
    const { el, state } = showList(...kinds)
    state.rows = [{ name: 'a', id: 'new' }, state.rows[1]]
    await settle()
    el.querySelector('button').click()
    expect(log.take()).toEqual(['picked new'])
  })

  test.each(
    CROSSINGS.flatMap((crossing) =>
      [
        [{ content: '{{ state.isOn }}' }, '>true<'],
        [{ content: '<i :title="`${state.isOn}`" />' }, 'title="true"'],
        [{ content: '<i :class="{ on: state.isOn }" />' }, 'class="on"'],
        [{ content: '<i v-if="state.isOn" />' }, '<i>'],
        [{ content: '<i v-show="!state.isOn" />' }, 'display: none'],
        [{ attributes: ':class="{ on: state.isOn }"' }, 'class="on"'],
        [{ attributes: ':lang="`${state.isOn}`"' }, 'lang="true"'],
      ].map((each) => [crossing[0], ...each, ...crossing.slice(1)]),
    ),
  )('%s: %j reaches the row', async (_, parts, html, ...kinds) => {
    const { el, state } = showList(...kinds, parts)
    state.isOn = true
    await settle()
    log.take()
    expect(el.querySelector('button').outerHTML).toContain(html)
  })

  test.each(CROSSINGS)('%s: a listener in the slot is the new one', async (_, ...kinds) => {
    const { el, state } = showList(...kinds, { content: '<i @click.stop="pick(row)" />' })
    state.rows = [{ name: 'a', id: 'new' }, state.rows[1]]
    await settle()
    log.take()
    el.querySelector('i').click()
    expect(log.take()).toEqual(['picked new'])
  })

  test.each(CROSSINGS)('%s: an input that the list has refused is undone', async (_, ...kinds) => {
    const source = `<p><input :value="name" @input="$emit('pick')"><slot /></p>`
    const { el, state } = showList(...kinds, { source })
    const input = el.querySelector('input')
    input.value = 'refused'
    input.dispatchEvent(new Event('input'))
    state.tick++
    await settle()
    log.take()
    expect(input.value).toBe('a')
  })

  test.each(CROSSINGS)('%s: an object that is not reactive is read again', async (_, ...kinds) => {
    const parts = {
      source: '<p>{{ item.text }}<slot /></p>',
      props: ['item'],
      attributes: ':item="unwatched"',
    }
    const { el, state, unwatched } = showList(...kinds, parts)
    unwatched.text = 'after '
    state.tick++
    await settle()
    log.take()
    expect(el.textContent).toBe('after aafter b')
  })
})
