import { describe, expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { byMajor, compile, createLog, enter, fire, set, sfc, show } from './support'

const { h, nextTick, ref } = Vue
const log = createLog()
const showTemplate = (source, state) => show({ setup: () => state, render: compile(source) })

describe.each([true, false])('a .vue file, with its template inlined: %s', (inline) => {
  test('has <script setup>, defineModel, useTemplateRef, useId and defineExpose', async () => {
    const Field = sfc(
      `<script setup>
      import { onMounted, useId, useTemplateRef } from 'vue'
      const { label = 'Name', ...rest } = defineProps({ label: String, hint: String })
      const [model, modifiers] = defineModel({ set: (value) => (modifiers.upper ? value.toUpperCase() : value) })
      const count = defineModel('count', { default: 0 })
      const input = useTemplateRef('input')
      const id = useId()
      onMounted(() => input.value.focus())
      defineExpose({ id })
      </script>
      <template><label :for="id" @click="count++">{{ label }} {{ count }} {{ rest.hint }}</label><input :id ref="input" v-model="model" /></template>`,
      { inline },
    )
    const [text, field] = [ref('a'), ref()]
    const { find, html } = show({
      components: { Field },
      setup: () => ({ text, field }),
      render: compile('<Field ref="field" v-model.upper="text" hint="!" />'),
    })
    expect([
      document.activeElement === find('input'),
      find('input').value,
      field.value.id,
      field.value.input,
    ]).toEqual([true, 'a', 'v-0', undefined])
    fire(find('label'), 'click')
    await enter(find('input'), { value: 'ab' })
    expect([text.value, find('input').value, html()]).toEqual([
      'AB',
      'AB',
      '<label for="v-0">Name 1 !</label><input id="v-0">',
    ])
  })

  test('has scoped styles, :slotted and v-bind()', async () => {
    const color = ref('red')
    const Card = sfc(
      `<script setup>import { color } from 'state'</script><template><section><slot /></section></template>
      <style scoped>:slotted(p) { color: v-bind(color) }</style>`,
      { id: 'data-v-card', inline, imports: { state: { color } } },
    )
    const Page = sfc(
      `<script setup>import { Card } from 'card'</script><template><Card><p><b /></p></Card></template><style scoped>p {}</style>`,
      {
        id: 'data-v-page',
        inline,
        imports: { card: { Card } },
      },
    )
    const { html } = show(Page)
    await set(color, 'blue')
    // Vue 3's build for Node leaves the variables out.
    const style = byMajor({ vue2: ' style="--card-color: blue;"', vue3: '' })
    expect(html()).toBe(
      `<section data-v-card="" data-v-page=""${style}><p data-v-page="" data-v-card-s=""><b data-v-page="" data-v-card-s=""></b></p></section>`,
    )
  })
})

describe('v-model', () => {
  test.each([
    ['<input v-model.trim="m">', 'a', { value: ' b ' }, 'input', 'b'],
    ['<input v-model.number="m">', 1, { value: '2.5' }, 'input', 2.5],
    ['<input v-model.lazy="m">', 'a', { value: 'b' }, 'input', 'a'],
    ['<input v-model.lazy="m">', 'a', { value: 'b' }, 'change', 'b'],
    ['<input type="number" v-model="m">', 1, { value: '3' }, 'input', 3],
    ['<textarea v-model="m" />', 'a', { value: 'b' }, 'input', 'b'],
    ['<input type="checkbox" v-model="m">', false, { checked: true }, 'change', true],
    [
      '<input type="checkbox" v-model="m" true-value="yes" :false-value="0">',
      'yes',
      { checked: false },
      'change',
      0,
    ],
    [
      '<input type="checkbox" v-model="m" :value="{ id: 2 }">',
      [1, { id: 2 }],
      { checked: false },
      'change',
      [1],
    ],
    [
      '<input type="checkbox" v-model="m" :value="2">',
      new Set([1]),
      { checked: true },
      'change',
      new Set([1, 2]),
    ],
    ['<input type="radio" v-model="m" :value="2">', 1, { checked: true }, 'change', 2],
    ['<input :type="`checkbox`" v-model="m">', false, { checked: true }, 'change', true],
    [
      '<select v-model="m"><option>a</option><option :value="{ id: 1 }">b</option></select>',
      'a',
      { selectedIndex: 1 },
      'change',
      { id: 1 },
    ],
    [
      '<select v-model.number="m" multiple><option>1</option><option>2</option></select>',
      [],
      { selectedIndex: 1 },
      'change',
      [2],
    ],
  ])('%s, from %j, after %j and %s', async (source, first, state, event, expected) => {
    const m = ref(first)
    await enter(showTemplate(source, { m }).el.firstChild, state, event)
    expect(m.value).toEqual(expected)
  })

  test('shows the model, also after a change inside it', async () => {
    const [list, text] = [ref([1]), ref(null)]
    const { el } = showTemplate(
      '<input v-model="text"><input type="checkbox" v-model="list" :value="2"><input type="radio" v-model="text" value="b">' +
        '<select v-model="list" multiple><option :value="1" /><option :value="2" /></select>',
      { list, text },
    )
    const [input, checkbox, radio, select] = el.children
    const state = () => [input.value, checkbox.checked, radio.checked, select.selectedOptions.length]
    expect(state()).toEqual(['', false, false, 1])
    list.value.push(2)
    await set(text, 'b')
    expect(state()).toEqual(['b', true, true, 2])
  })

  test('waits for an input method', async () => {
    const m = ref('')
    const input = showTemplate('<input v-model="m">', { m }).find('input')
    fire(input, 'compositionstart')
    await enter(input, { value: 'k' })
    expect(m.value).toBe('')
    fire(input, 'compositionend')
    expect(m.value).toBe('k')
  })
})

test('the modifiers of v-on', async () => {
  const { find } = showTemplate(
    `<div @click.self="add('self')" @click.ctrl.exact="add('ctrl')"><p @click.prevent @keydown.enter.esc.stop="add($event.key)" v-on="{ myEvent: () => add('mine') }" /></div>`,
    { add: log.add },
  )
  // Vue 3 skips a listener for a bubbling event from the millisecond in which the listener was added.
  await new Promise((resolve) => setTimeout(resolve, 5))
  expect(fire(find('p'), 'click', { ctrlKey: true }).defaultPrevented).toBe(true)
  fire(find('div'), 'click', { ctrlKey: true, altKey: true })
  for (const key of ['Enter', 'a', 'Escape']) fire(find('p'), 'keydown', { key })
  fire(find('p'), 'myEvent')
  expect(log.take()).toEqual(['ctrl', 'self', 'Enter', 'Escape', 'mine'])
})

test('v-once and v-memo hold, and a static value is left to the user', async () => {
  const [n, step] = [ref(0), ref(0)]
  const { html, find } = showTemplate(
    '<p v-once>{{ n }}</p><b v-memo="[step]">{{ n }}</b><input value="v" :id="n">',
    { n, step },
  )
  find('input').value = 'typed'
  await set(n, 1)
  expect([html(), find('input').value]).toEqual(['<p>0</p><b>0</b><input id="1" value="v">', 'typed'])
  await set(step, 1)
  expect(html()).toContain('<p>0</p><b>1</b>')
})

test('v-for takes all that can be listed, and text shows any value', () => {
  const state = {
    map: new Map([['k', 1]]),
    object: { a: 1 },
    values: [null, { r: ref(1) }, new Set([1]), Symbol('s'), '<b>'],
  }
  const source =
    '<i v-for="n in 2">{{ n }}</i><b v-for="[k, v] in map">{{ k }}{{ v }}</b><u v-for="(v, k, i) in object">{{ v }}{{ k }}{{ i }}</u><p v-for="v in values">{{ v }}</p>'
  expect(showTemplate(source, state).html().replace(/\s+/g, ' ')).toBe(
    '<i>1</i><i>2</i><b>k1</b><u>1a0</u><p></p><p>{ "r": 1 }</p><p>{ "Set(1)": [ 1 ] }</p><p>Symbol(s)</p><p>&lt;b&gt;</p>',
  )
})

test('dynamic slots, fallbacks, and a root between comments', async () => {
  const name = ref('a')
  const Card = {
    render: compile('<!-- note --><p><slot name="a">no a</slot>|<slot name="b" :n="1">no b</slot></p>'),
  }
  const { html } = show({
    components: { Card },
    setup: () => ({ name }),
    render: compile('<Card id="x"><template #[name]="given">{{ name }}{{ given.n }}</template></Card>'),
  })
  expect(html()).toContain('<p id="x">a|no b</p>')
  await set(name, 'b')
  expect(html()).toContain('<p id="x">no a|b1</p>')
})

test('hoisted content is shown by each instance, also inside an SVG', async () => {
  const Icon = sfc(
    `<script setup>defineProps(['n'])</script><template><svg :id="n">${'<path d="M0" />'.repeat(20)}</svg></template>`,
  )
  const count = ref(2)
  const { el } = show(() => Array.from({ length: count.value }, (_, n) => h(Icon, { n })))
  count.value = 1
  await nextTick()
  await set(count, 3)
  expect(
    [...el.children].map((svg) => [svg.childNodes.length, svg.lastChild.namespaceURI.slice(-3)]),
  ).toEqual(Array(3).fill([20, 'svg']))
})
