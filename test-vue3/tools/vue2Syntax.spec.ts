// What the build says of Vue 2's syntax in a moved file.
import { compileTemplate, parse } from '@vue/compiler-sfc'
import { expect, test } from 'vitest'
import { withTransforms } from '../../src/bundlers/templates'
import { warnings } from '../../test-shared/support/warnings'

let count = 0

/** Compiles a file as the bundler plugins do, with `markup` on its fourth line. */
function warningsFor(markup, options = { isMoved: true }) {
  const filename = `/app/Page${++count}.vue`
  const { template } = parse(
    `<script>export default {}</script>\n<template>\n<div>\n${markup}</div></template>`,
  ).descriptor
  const compilerOptions = withTransforms({}, options)
  compileTemplate({ filename, id: 'a', source: template.content, ast: template.ast, compilerOptions })
  return warnings.splice(0).map((text) => text.replace(filename, 'Page.vue'))
}

test.each([
  ['<Kid :n.sync="n" />', 'v-model:n'],
  ['<Kid><b slot="head" /></Kid>', '<template #name>'],
  ['<Kid><template v-if="on" slot-scope="{ row }">a</template></Kid>', 'slot-scope'],
  ['{{ 2.5 | money }}', 'filters'],
  ['<b :title="a | cut(3)" />', 'filters'],
  ['<b @keyup.13="save" />', 'key code'],
  ['<Kid v-on="$listeners" />', '$attrs'],
  ['<b v-if="$scopedSlots.head" />', '$slots'],
  ['<transition enter-class="a"><b /></transition>', 'enter-from-class'],
  ['<template><b /></template>', 'no directive'],
])('%s is named with its file and its line', (markup, text) => {
  const found = warningsFor(markup)
  expect(found).toEqual([expect.stringContaining('Page.vue:4: ')])
  expect(found[0]).toContain(text)
})

test.each([
  '{{ a || b }}',
  "{{ 'a | b' }}",
  '{{ n | 0 }}',
  '<Kid @click.native="a" v-model:n="n" />',
  '<Kid><template #head /></Kid>',
])('%s gets no warning', (markup) => expect(warningsFor(markup)).toEqual([]))

test('a template of a Vue 3 app gets none', () => {
  expect(warningsFor('<Kid :n.sync="n" />', {})).toEqual([])
})
