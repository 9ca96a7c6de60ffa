import { click, hover, rows, type } from './shared.mjs'

export default {
  name: 'bootstrap-vue',
  version: '2.23.1',
  major: 2,
  needs: { bootstrap: '4.6.2' },
  imports: `import { BootstrapVue } from 'bootstrap-vue'
    import 'bootstrap/dist/css/bootstrap.css'
    import 'bootstrap-vue/dist/bootstrap-vue.css'`,
  use: 'Vue.use(BootstrapVue)',
  scenes: {
    form: {
      template: `<b-form @submit.prevent="note('submit')">
        <b-form-group label="Name" invalid-feedback="Needed" :state="!!name"><b-form-input v-model="name" :state="!!name" /></b-form-group>
        <b-form-checkbox-group v-model="tags"><Own><b-form-checkbox value="r">Ripe</b-form-checkbox></Own></b-form-checkbox-group>
        <b-button type="submit">Save</b-button>
      </b-form>{{ name }} {{ tags }}`,
      isNested: true,
      data: { name: '', tags: [] },
      steps: [type('input', 'ab'), click('text=Ripe'), click('text=Save')],
    },
    select: {
      template: `<b-form-select v-model="picked">
        <b-form-select-option v-for="row in rows" :key="row.key" :value="row.key">{{ row.name }}</b-form-select-option>
      </b-form-select>{{ picked }}`,
      data: { picked: 1, rows },
      steps: [type('select', 'A')],
    },
    table: {
      template: `<b-table :items="rows" :fields="[{ key: 'name', sortable: true }, 'stock']" :sort-by.sync="sortBy">
        <template #cell(stock)="{ item }"><b-button @click="item.stock++">{{ item.stock }}</b-button></template>
      </b-table>{{ sortBy }}`,
      data: { rows, sortBy: '' },
      steps: [click('.btn'), click('th >> text=Name')],
    },
    dialog: {
      template: `<b-button v-b-modal.box>Open</b-button><button id="code" @click="$bvModal.show('box')">By code</button>
        <b-modal id="box" title="Title" @hidden="note('hidden')"><p>Body</p></b-modal>`,
      steps: [click('text=Open'), click('text=OK'), click('#code')],
    },
    menu: {
      template: `<b-dropdown text="Actions">
        <b-dropdown-item v-for="row in rows" :key="row.key" @click="note(row.key)">{{ row.name }}</b-dropdown-item>
      </b-dropdown><span v-b-tooltip.hover title="Hint">Help</span>`,
      data: { rows },
      steps: [click('text=Actions'), click('text=Apple'), hover('text=Help')],
    },
    tabs: {
      template: `<b-card no-body><b-tabs v-model="tab" card>
        <b-tab title="One">First</b-tab>
        <b-tab><template #title><b>Two</b></template>Second</b-tab>
      </b-tabs><template #footer>{{ tab }}</template></b-card>`,
      data: { tab: 0 },
      steps: [click('text=Two'), click('text=One')],
    },
    date: {
      template: `<b-form-datepicker v-model="day" locale="en" />{{ day }}`,
      data: { day: '2020-05-10' },
      steps: [click('button'), click('[data-date="2020-05-20"]')],
    },
  },
}
