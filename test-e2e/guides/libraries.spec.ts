// docs/library-authors.md, followed in a new project.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp, createFolder, createProject } from '../support/apps'
import { npmInstall, runBin, runNode, testCountIn } from '../support/commands'
import { read, writeFiles } from '../support/files'
import { blocksIn, follow, runCommands } from '../support/manual'
import { VUE2, VUE3, vueTsc } from '../support/setUps'
import { filesWithTypeErrors } from '../support/types'

const RENDER = {
  [VUE2]: `import Vue from 'vue'
    import { createRenderer } from 'vue-server-renderer'
    const render = (h) => h(Toggle, { model: { value: true, callback() {} } }, 'on')
    console.log(await createRenderer().renderToString(new Vue({ render })))`,
  [VUE3]: `import { h } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    console.log(await renderToString(h(Toggle, { modelValue: true }, () => 'on')))`,
}

/** The first is right, and each of the others has one mistake. */
const USES_OF_TOGGLE = {
  Right:
    '<Toggle v-model="on" @flip="(isOn) => (on = isOn)" v-slot="{ isOn }">{{ (on = isOn) }} {{ toggle && toggle.focus() }}</Toggle>',
  Event: '<Toggle @flip="(isOn) => (text = isOn)" />',
  Method: '<Toggle>{{ toggle && toggle.blur() }}</Toggle>',
  Model: '<Toggle v-model="text" />',
  Prop: '<Toggle :model-value="text" />',
  Slot: '<Toggle v-slot="{ isOn }">{{ (text = isOn) }}</Toggle>',
}

const pageWith = (use) => `<script setup lang="ts">
  import { ref } from 'vue'
  import { Toggle } from 'my-toggle'
  const on = ref(true), text = ref(''), toggle = ref<InstanceType<typeof Toggle>>()
  </script><template>${use}</template>`

test('the guide to one build gives a library that renders, has types and runs its specs on both majors', async () => {
  const library = createFolder()
  await follow(library, 'docs/library-authors.md', '## One build', '### One copy')
  expect(testCountIn(await runBin(library, 'vitest', ['run']))).toBe('2 passed (2)')
  for (const [vue, code] of Object.entries(RENDER)) {
    const app = await createApp(vueTsc(vue), {
      'render.mjs': `import { Toggle } from 'my-toggle'\n${code}`,
      ...Object.fromEntries(
        Object.entries(USES_OF_TOGGLE).map(([name, use]) => [`${name}.vue`, pageWith(use)]),
      ),
    })
    await npmInstall(app, `vue-server-renderer@${VUE2}`, join(library, 'my-toggle-1.0.0.tgz'))
    const html = (await runNode(app, 'render.mjs')).replace(
      /<!--.-->| data-server-rendered="true"|(?<=data-v)-\w+/g,
      '',
    )
    expect(html.trim(), vue).toBe('<button role="switch" aria-checked="true" data-v>on</button>')
    expect(await filesWithTypeErrors(app), vue).toEqual([
      'Event.vue',
      'Method.vue',
      'Model.vue',
      'Prop.vue',
      'Slot.vue',
    ])
  }
})

test('the guide to testing .vue files', async () => {
  const app = createProject({ manifest: { type: 'module' } })
  await runCommands(app, blocksIn('docs/library-authors.md', '## Test on both majors'))
  writeFiles(app, {
    'vitest.config.js': read('examples/docs/vitest.config.js'),
    'Hello.vue':
      '<script setup lang="ts">\nconst text: string = "hello"\n</script>\n<template><p>{{ text }}</p></template>',
    'hello.spec.js': `import { expect, test } from 'vitest'
      import { mount } from 'vue-lockstep/testing'
      import 'vue-router'
      import Hello from './Hello.vue'
      test('renders', () => expect(mount(Hello).text()).toBe('hello'))`,
  })
  expect(testCountIn(await runBin(app, 'vitest', ['run']))).toBe('2 passed (2)')
})
