import { click, press, rows, type } from './shared.mjs'

export default {
  name: 'element-plus',
  version: '2.14.9',
  major: 3,
  imports: "import ElementPlus from 'element-plus'\nimport 'element-plus/dist/index.css'",
  use: 'app.use(ElementPlus)',
  scenes: {
    form: {
      template: `<el-form ref="form" :model="form" :rules="{ name: [{ required: true, min: 3, message: 'Too short' }] }">
        <el-form-item label="Name" prop="name"><el-input v-model.trim="form.name" @change="note" /></el-form-item>
        <el-form-item><el-checkbox v-model="form.agrees">Agree</el-checkbox></el-form-item>
        <el-button @click="$refs.form.validate((valid) => note(valid))">Save</el-button>
      </el-form>{{ form }}`,
      data: { form: { name: '', agrees: false } },
      steps: [click('text=Save'), type('input', ' abc '), click('text=Agree'), click('text=Save')],
    },
    select: {
      template: `<el-select v-model="picked" multiple @change="note">
        <el-option v-for="row in rows" :key="row.key" :label="row.name" :value="row.key" />
      </el-select>`,
      data: { picked: [], rows },
      steps: [click('.el-select'), click('li >> text=Apple'), press('Escape')],
    },
    table: {
      template: `<el-table :data="rows" v-loading="busy">
        <el-table-column label="Fruit">
          <el-table-column ref="name" prop="name" label="Name" sortable />
          <el-table-column v-if="rows.length" label="Stock">
            <template #default="{ row }"><el-button @click="row.stock++">{{ row.stock }}</el-button></template>
          </el-table-column>
        </el-table-column>
      </el-table><button id="busy" @click="busy = !busy">Load</button>`,
      data: { rows, busy: false },
      steps: [click('.el-button'), click('th >> text=Name'), click('#busy'), click('#busy')],
    },
    dialog: {
      template: `<el-button @click="open = true">Open</el-button>
        <el-dialog v-model="open" title="Title" @closed="note('closed')">
          <p>Body</p>
          <template #footer><el-button @click="(open = false), notify()">Done</el-button></template>
        </el-dialog>`,
      data: { open: false },
      methods:
        "notify() { this.$message({ message: (this.$createElement ?? h)('b', 'Saved'), duration: 0 }) }",
      steps: [click('text=Open'), click('text=Done')],
    },
    menu: {
      template: `<el-dropdown trigger="click" @command="note($event)">
        <span>Actions</span>
        <template #dropdown><el-dropdown-menu>
          <el-dropdown-item command="a">First</el-dropdown-item>
          <el-dropdown-item command="b">Second</el-dropdown-item>
        </el-dropdown-menu></template>
      </el-dropdown>`,
      steps: [click('text=Actions'), click('text=Second')],
    },
    tabs: {
      template: `<el-tabs v-model="tab">
        <el-tab-pane ref="a" label="One" name="a">First</el-tab-pane>
        <el-tab-pane label="Two" name="b">
          <el-descriptions border>
            <el-descriptions-item ref="item" label="A">1</el-descriptions-item>
            <el-descriptions-item v-if="tab === 'b'" label="B">2</el-descriptions-item>
          </el-descriptions>
          <el-collapse-transition><p v-show="tab === 'b'">Shown</p></el-collapse-transition>
        </el-tab-pane>
      </el-tabs>`,
      data: { tab: 'a' },
      steps: [click('#tab-b'), click('#tab-a')],
    },
    date: {
      template: `<el-date-picker v-model="day" value-format="YYYY-MM-DD" @change="note" />{{ day }}`,
      data: { day: '2020-05-10' },
      steps: [click('input'), click('td.available >> text=20')],
    },
  },
}
