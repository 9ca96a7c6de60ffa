// element-ui under Vue3Timing. Each test also runs on plain Vue.
import ElementUI from 'element-ui'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { describe, expect, test } from 'vitest'
import { expectLogged, mountRoot, settle, template } from '../test-shared/support'

const texts = (selector) => [...document.querySelectorAll(selector)].map((el) => el.textContent.trim())
const idle = () => new Promise((resolve) => setTimeout(resolve, 60)).then(settle)
const click = (selector) => (document.querySelector(selector).click(), idle())

describe.each([
  ['plain', []],
  ['under Vue3Timing', [LockstepPlugin, Vue3Timing]],
])('%s', (_, plugins) => {
  const show = (source, data) =>
    mountRoot({ data: () => data, ...template(`<div>${source}</div>`) }, { use: [...plugins, ElementUI] }).vm

  test('a select in a form validates and picks', async () => {
    const vm = show(
      `<el-form ref="form" :model="form"><el-form-item prop="role" :rules="{ required: true, message: 'Needed', trigger: 'change' }">
        <el-select v-model="form.role"><el-option v-for="role in roles" :key="role" :value="role" /></el-select>
      </el-form-item></el-form>`,
      { form: { role: '' }, roles: ['a'] },
    )
    expect(await new Promise((resolve) => vm.$refs.form.validate(resolve))).toBe(false)
    expectLogged(/role is required/)
    vm.roles = ['b', 'c']
    await click('.el-select')
    await click('.el-select-dropdown__item:last-child')
    expect([vm.form.role, vm.$el.querySelector('input').value, vm.$el.querySelector('.is-error')]).toEqual([
      'c',
      'c',
      null,
    ])
  })

  test('a table follows its columns, its rows and its sorting', async () => {
    const vm = show(
      `<el-table :data="rows"><el-table-column v-if="hasId" key="id" prop="id" /><el-table-column key="name" prop="name" sortable /></el-table>`,
      { hasId: false, rows: [{ id: 1, name: 'b' }] },
    )
    await idle()
    vm.hasId = true
    vm.rows.push({ id: 2, name: 'a' })
    await idle()
    await click('th.is-sortable')
    expect(texts('tbody td')).toEqual(['2', 'a', '1', 'b'])
  })

  test('tabs follow their panes, and a dialog leaves the body with its parent', async () => {
    const vm = show(
      `<el-tabs v-model="tab"><el-tab-pane v-for="name in names" :key="name" :name="name" :label="name" lazy>
        <el-dialog visible append-to-body :modal="false">{{ name }}</el-dialog>
      </el-tab-pane></el-tabs>`,
      { tab: 'a', names: ['a', 'b'] },
    )
    await idle()
    Object.assign(vm, { tab: 'c', names: ['c', 'b'] })
    await new Promise((resolve) => setTimeout(resolve, 150))
    expect([texts('[role=tab]'), texts('body > .el-dialog__wrapper .el-dialog__body')]).toEqual([
      ['c', 'b'],
      ['c'],
    ])
  })
})
