import { click, inApp, rows, type } from './shared.mjs'

export default {
  name: 'vuetify',
  version: '2.7.2',
  major: 2,
  imports: "import Vuetify from 'vuetify'\nimport 'vuetify/dist/vuetify.css'",
  use: 'Vue.use(Vuetify)\nrootOptions.vuetify = new Vuetify()',
  scenes: inApp({
    form: {
      template: `<v-form ref="form" v-model="valid">
        <Own><v-text-field v-model="name" label="Name" :rules="[(text) => !!text || 'Needed']" /></Own>
        <v-btn @click="note($refs.form.validate())">Save</v-btn>
      </v-form><p>{{ valid }} {{ name }} {{ $vuetify.breakpoint.name }}</p>`,
      isNested: true,
      data: { valid: true, name: '' },
      steps: [click('text=Save'), type('input', 'ab'), click('text=Save')],
    },
    select: {
      template: `<div><v-select v-model="picked" :items="rows" item-text="name" item-value="key">
        <template #item="{ item }"><b>{{ item.name }}</b></template>
      </v-select>{{ picked }}</div>`,
      data: { picked: null, rows },
      steps: [click('.v-select__slot'), click('.v-list-item >> text=Apple')],
    },
    table: {
      template: `<v-data-table :items="rows" :headers="[{ text: 'Name', value: 'name' }, { text: 'Stock', value: 'stock' }]">
        <template #item.stock="{ item }"><v-chip @click="item.stock++">{{ item.stock }}</v-chip></template>
      </v-data-table>`,
      data: { rows },
      steps: [click('.v-chip'), click('th >> text=Name')],
    },
    dialog: {
      template: `<v-dialog v-model="open" max-width="300">
        <template #activator="{ on, attrs }"><v-btn v-bind="attrs" v-on="on">Open</v-btn></template>
        <v-card><v-card-title>Title</v-card-title><v-btn @click="open = false">Done</v-btn></v-card>
      </v-dialog>`,
      data: { open: false },
      steps: [click('text=Open'), click('text=Done')],
    },
    menu: {
      template: `<v-menu>
        <template #activator="{ on, attrs }"><button v-bind="attrs" v-on="on">Actions</button></template>
        <v-list><v-list-item v-for="row in rows" :key="row.key" @click="note(row.key)">{{ row.name }}</v-list-item></v-list>
      </v-menu>`,
      data: { rows },
      steps: [click('text=Actions'), click('text=Apple')],
    },
    tabs: {
      template: `<v-tabs v-model="tab">
        <v-tab>One</v-tab><v-tab>Two</v-tab>
        <v-tab-item>First</v-tab-item><v-tab-item>Second</v-tab-item>
      </v-tabs>
      <v-expand-transition><p v-show="tab">Shown</p></v-expand-transition>`,
      data: { tab: 0 },
      steps: [click('text=Two'), click('text=One')],
    },
    date: {
      template: `<v-date-picker v-model="day" /><p>{{ day }}</p>`,
      data: { day: '2020-05-10' },
      steps: [click('td >> text=20')],
    },
  }),
}
