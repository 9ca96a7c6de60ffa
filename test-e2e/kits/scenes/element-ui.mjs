import { click, hover, press, rows, type } from './shared.mjs'

export default {
  name: 'element-ui',
  version: '2.15.14',
  major: 2,
  imports: "import ElementUI from 'element-ui'\nimport 'element-ui/lib/theme-chalk/index.css'",
  use: 'Vue.use(ElementUI)',
  scenes: {
    form: {
      template: `<el-form ref="form" :model="form" :rules="{ name: [{ required: true, min: 3, message: 'Too short' }] }">
        <Own><el-form-item label="Name" prop="name"><el-input v-model.trim="form.name" @change="note" /></el-form-item></Own>
        <el-checkbox-group v-model="form.tags"><el-checkbox label="Ripe" /><el-checkbox label="Fresh" /></el-checkbox-group>
        <el-button @click="$refs.form.validate((valid) => note(valid))">Save</el-button>
      </el-form>{{ form }}`,
      isNested: true,
      data: { form: { name: '', tags: [] } },
      steps: [click('text=Save'), type('input', 'abc'), click('text=Fresh'), click('text=Save')],
    },
    select: {
      template: `<el-select v-model="picked" multiple @change="note">
        <Own><el-option v-for="row in rows" :key="row.key" :label="row.name" :value="row.key" /></Own>
      </el-select><button id="add" @click="picked.push(1)">Add</button>`,
      isNested: true,
      data: { picked: [], rows },
      steps: [click('.el-select'), click('li >> text=Apple'), press('Escape'), click('#add')],
    },
    table: {
      template: `<el-table :data="rows" v-loading="busy">
        <el-table-column label="Fruit">
          <el-table-column prop="name" label="Name" sortable />
          <el-table-column v-if="rows.length" label="Stock">
            <template #default="scope"><el-button @click="scope.row.stock++">{{ scope.row.stock }}</el-button></template>
          </el-table-column>
        </el-table-column>
      </el-table><button id="busy" @click="(busy = !busy), rows.push({ name: 'Fig', stock: 1 })">Load</button>`,
      data: { rows, busy: false },
      steps: [click('.el-button'), click('th >> text=Name'), click('#busy'), click('#busy')],
    },
    dialog: {
      template: `<el-button @click="open = true">Open</el-button>
        <el-dialog :visible.sync="open" title="Title" append-to-body @closed="note('closed')">
          <input id="text" v-model="text"><p v-loading="!!text">{{ text }}</p>
          <template #footer><el-button @click="(open = false), $message.success({ message: 'Saved', duration: 0 })">Done</el-button></template>
        </el-dialog>`,
      data: { open: false, text: '' },
      steps: [click('text=Open'), type('#text', 'a'), click('text=Done')],
    },
    menu: {
      template: `<el-dropdown trigger="click" @command="note($event)">
        <span>Actions</span>
        <template #dropdown><el-dropdown-menu>
          <el-dropdown-item command="a">First</el-dropdown-item>
          <el-dropdown-item command="b">Second</el-dropdown-item>
        </el-dropdown-menu></template>
      </el-dropdown>
      <el-tooltip content="Hint"><el-button>Help</el-button></el-tooltip>
      <el-popover content="More" trigger="click"><template #reference><el-button>Pop</el-button></template></el-popover>`,
      steps: [click('text=Actions'), click('text=Second'), hover('text=Help'), click('text=Pop')],
    },
    tabs: {
      template: `<el-tabs v-model="tab">
        <el-tab-pane label="One" name="a">First</el-tab-pane>
        <el-tab-pane v-for="row in rows" :key="row.key" :label="row.name" :name="row.name">
          <el-tag v-if="tab === row.name">{{ row.stock }}</el-tag>
        </el-tab-pane>
      </el-tabs><button id="drop" @click="rows.pop()">Drop</button>`,
      data: { tab: 'a', rows },
      steps: [click('#tab-Pear'), click('#drop'), click('#tab-a')],
    },
    date: {
      template: `<el-date-picker v-model="day" value-format="yyyy-MM-dd" @change="note" />{{ day }}`,
      data: { day: '2020-05-10' },
      steps: [click('input'), click('td.available >> text=20')],
    },
  },
}
