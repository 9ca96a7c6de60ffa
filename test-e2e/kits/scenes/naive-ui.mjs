import { click, rows, type } from './shared.mjs'

export default {
  name: 'naive-ui',
  version: '2.45.3',
  major: 3,
  imports: "import naive from 'naive-ui'",
  use: 'app.use(naive)',
  scenes: {
    form: {
      template: `<n-form ref="form" :model="form" :rules="{ name: { required: true, message: 'Needed', trigger: 'input' } }">
        <n-form-item label="Name" path="name"><n-input v-model:value="form.name" /></n-form-item>
        <n-space>
          <n-switch v-model:value="form.on" />
          <n-button @click="$refs.form.validate().then(() => note('valid'), () => note('invalid'))">Save</n-button>
        </n-space>
      </n-form>{{ form }}`,
      data: { form: { name: '', on: false } },
      steps: [click('text=Save'), type('input', 'ab'), click('.n-switch'), click('text=Save')],
    },
    select: {
      template: `<n-select v-model:value="picked" :options="rows" label-field="name" value-field="key" :render-label="label" />{{ picked }}`,
      data: { picked: null, rows },
      methods: "label: (row) => h('b', row.name)",
      steps: [click('.n-select'), click('text=Apple')],
    },
    table: {
      template: `<n-data-table :data="rows" :columns="columns"><template #empty>Nothing</template></n-data-table>
        <button id="clear" @click="rows = []">Clear</button>`,
      data: `{ rows: ${JSON.stringify(rows)}, columns: [
        { title: 'Name', key: 'name', sorter: 'default' },
        { title: () => h('i', 'Stock'), key: 'stock', render: (row) => h('u', [h('b', String(row.stock))]) },
      ] }`,
      steps: [click('th >> text=Name'), click('#clear')],
    },
    dialog: {
      template: `<n-button @click="open = true">Open</n-button>
        <n-modal v-model:show="open"><n-card title="Title" role="dialog">
          Body<template #footer><n-button @click="open = false">Done</n-button></template>
        </n-card></n-modal>`,
      data: { open: false },
      steps: [click('text=Open'), click('text=Done')],
    },
    menu: {
      template: `<n-dropdown trigger="click" :options="rows" label-field="name" @select="note($event)">
        <n-button>Actions</n-button>
      </n-dropdown>`,
      data: { rows },
      steps: [click('text=Actions'), click('text=Apple')],
    },
    tabs: {
      template: `<n-tabs v-model:value="tab" type="line">
        <n-tab-pane ref="a" name="a" tab="One">First</n-tab-pane>
        <n-tab-pane v-if="tab" name="b" tab="Two">
          <n-descriptions><n-descriptions-item ref="item" label="A">1</n-descriptions-item></n-descriptions>
        </n-tab-pane>
      </n-tabs>`,
      data: { tab: 'a' },
      steps: [click('text=Two'), click('text=One')],
    },
    date: {
      template: `<n-date-picker v-model:formatted-value="day" value-format="yyyy-MM-dd" />{{ day }}`,
      data: { day: '2020-05-10' },
      steps: [click('input'), click('.n-date-panel-date >> text=20')],
    },
  },
}
