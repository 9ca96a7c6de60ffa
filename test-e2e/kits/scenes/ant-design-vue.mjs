import { click, rows, type } from './shared.mjs'

// The buttons are of the type that plays no wave. On a busy machine a wave may never end, on plain Vue 3 too.
export default {
  name: 'ant-design-vue',
  version: '4.2.6',
  major: 3,
  imports: "import Antd from 'ant-design-vue'",
  use: 'app.use(Antd)',
  scenes: {
    form: {
      template: `<a-form :model="form" @finish="note" @finishFailed="note('failed')">
        <a-form-item label="Name" name="name" :rules="[{ required: true, message: 'Needed' }]">
          <a-input v-model:value="form.name" />
        </a-form-item>
        <a-button type="text" html-type="submit">Save</a-button>
      </a-form>`,
      data: { form: { name: '' } },
      steps: [click('text=Save'), type('input', 'ab'), click('text=Save')],
    },
    select: {
      template: `<a-select v-model:value="picked" style="width: 200px">
        <a-select-option v-for="row in rows" :key="row.key" :value="row.key">{{ row.name }}</a-select-option>
      </a-select>{{ picked }}`,
      data: { picked: 1, rows },
      steps: [click('.ant-select'), click('.ant-select-item >> text=Apple')],
    },
    table: {
      template: `<a-table :data-source="rows" :pagination="false">
        <a-table-column-group title="Fruit">
          <a-table-column key="name" title="Name" data-index="name" />
          <a-table-column v-if="rows.length" key="stock" title="Stock">
            <template #default="{ record }"><a @click="record.stock++">{{ record.stock }}</a></template>
          </a-table-column>
        </a-table-column-group>
      </a-table>`,
      data: { rows },
      steps: [click('td a')],
    },
    dialog: {
      template: `<a-button type="text" @click="open = true">Open</a-button>
        <a-modal v-model:open="open" title="Title" @ok="open = false"><p>Body</p></a-modal>`,
      data: { open: false },
      steps: [click('text=Open'), click('text=OK')],
    },
    menu: {
      template: `<a-dropdown :trigger="['click']">
        <a @click.prevent>Actions</a>
        <template #overlay><a-menu @click="note($event.key)">
          <a-menu-item key="a">First</a-menu-item>
          <a-menu-item key="b">Second</a-menu-item>
        </a-menu></template>
      </a-dropdown>`,
      steps: [click('text=Actions'), click('text=Second')],
    },
    tabs: {
      template: `<a-tabs v-model:activeKey="tab">
        <a-tab-pane key="a" ref="a" tab="One">First</a-tab-pane>
        <a-tab-pane v-if="tab" key="b" tab="Two">Second</a-tab-pane>
      </a-tabs>`,
      data: { tab: 'a' },
      steps: [click('text=Two'), click('text=One')],
    },
    date: {
      template: `<a-date-picker v-model:value="day" value-format="YYYY-MM-DD" />{{ day }}`,
      data: { day: '2020-05-10' },
      steps: [click('input'), click('[title="2020-05-20"]')],
    },
  },
}
