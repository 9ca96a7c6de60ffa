// The specs of an app that has switched to Vue 3, under vitest with the app's own config.
import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { runBin, testCountIn } from '../support/commands'
import { read } from '../support/files'
import { VITE, VUE3 } from '../support/setUps'

const SET_UP = {
  manifest: { type: 'module', overrides: { vue: '$vue' } },
  dependencies: {
    ...VITE[2].dependencies,
    ...{ vue: VUE3, vue2: 'npm:vue@2.7', '@vitejs/plugin-vue': '5' },
    ...{ vitest: '3.2.4', jsdom: '26', '@vue/test-utils': '2.4.6' },
  },
}

test('Test Utils 2 mounts both kinds of file, and an old spec has Vue 2', async () => {
  const app = await createApp(SET_UP, {
    'vite.config.js': read('examples/docs/files/vite.config.js'),
    'both.spec.js': `import { mount } from '@vue/test-utils'
      import { createPinia } from 'pinia'
      import { expect, test } from 'vitest'
      import OrderList from './src/orders/OrderList.vue'
      import TextField from './src/shared/TextField.vue'
      test('new', async () => {
        const list = mount(OrderList, { global: { plugins: [createPinia()], provide: { unit: 'kg' } } })
        expect(list.get('p').text()).toBe('Pears: 2 kg')
        await list.get('input').setValue('x')
        expect(list.find('p').exists()).toBe(false)
      })
      test('old', async () => {
        const heard = []
        const field = mount(TextField, { props: { value: 'a', onInput: (text) => heard.push(text) } })
        await field.setProps({ value: 'b' })
        expect(field.get('input').element.value).toBe('b')
        await field.get('input').setValue('c')
        expect(heard).toEqual(['c'])
      })`,
    'src/shared/old.spec.js': `import { expect, test } from 'vitest'
      import { Button } from 'element-ui'
      import Vue from 'vue'
      import TextField from './TextField.vue'
      test('old', () => {
        const { $el } = new Vue({ render: (h) => h(TextField, [h(Button, 'kit')]) }).$mount()
        expect([Vue.version[0], $el.textContent]).toEqual(['2', 'Fieldkit'])
      })`,
  })
  cpSync('examples/orders/vue2', app, { recursive: true })
  cpSync('examples/orders/vue3/src/orders', `${app}/src/orders`, { recursive: true })
  expect(testCountIn(await runBin(app, 'vitest', ['run', '--environment', 'jsdom']))).toBe('3 passed (3)')
})
