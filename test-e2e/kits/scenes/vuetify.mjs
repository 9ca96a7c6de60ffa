import { click, hover, inApp, rows, type } from './shared.mjs'

export default {
  name: 'vuetify',
  version: '4.3.3',
  major: 3,
  imports: `import 'vuetify/styles'
    import { createVuetify } from 'vuetify'
    import * as components from 'vuetify/components'
    import * as directives from 'vuetify/directives'`,
  use: 'app.use(createVuetify({ components, directives }))',
  scenes: inApp({
    form: {
      template: `<v-form v-model="valid" @submit.prevent="note('submit')">
        <v-text-field v-model.trim="name" label="Name" :rules="[(text) => !!text || 'Needed']" />
        <v-btn type="submit">Save</v-btn>
      </v-form><p>{{ valid }} {{ name }} {{ $vuetify.display.name }}</p>`,
      data: { valid: null, name: '' },
      steps: [click('text=Save'), type('input', 'ab '), click('text=Save')],
    },
    select: {
      template: `<div><v-select v-model="picked" :items="rows" item-title="name" item-value="key">
        <template #item="{ props }"><v-list-item v-bind="props" subtitle="Fruit" /></template>
      </v-select>{{ picked }}</div>`,
      data: { picked: null, rows },
      steps: [click('.v-field'), click('.v-list-item >> text=Apple')],
    },
    table: {
      template: `<v-data-table :items="rows" hide-default-footer>
        <template #item.stock="{ item }"><v-chip @click="item.stock++">{{ item.stock }}</v-chip></template>
      </v-data-table>`,
      data: { rows },
      steps: [click('.v-chip'), click('th >> text=Name')],
    },
    dialog: {
      template: `<v-dialog max-width="300">
        <template #activator="{ props }"><v-btn v-bind="props">Open</v-btn></template>
        <template #default="{ isActive }"><v-card text="Body"><v-btn @click="isActive.value = false">Done</v-btn></v-card></template>
      </v-dialog>`,
      steps: [click('text=Open'), click('text=Done')],
    },
    menu: {
      template: `<v-menu>
        <template #activator="{ props }"><button v-bind="props" v-ripple>Actions</button></template>
        <v-list><v-list-item v-for="row in rows" :key="row.key" :title="row.name" @click="note(row.key)" /></v-list>
      </v-menu><p v-tooltip="'Hint'">Help</p>`,
      data: { rows },
      steps: [click('text=Actions'), click('text=Apple'), hover('text=Help')],
    },
    tabs: {
      template: `<v-tabs v-model="tab"><v-tab value="a">One</v-tab><v-tab value="b">Two</v-tab></v-tabs>
        <v-tabs-window v-model="tab">
          <v-tabs-window-item value="a">First</v-tabs-window-item>
          <v-tabs-window-item value="b">Second</v-tabs-window-item>
        </v-tabs-window>
        <v-expand-transition><p v-show="tab === 'b'">Shown</p></v-expand-transition>`,
      data: { tab: 'a' },
      steps: [click('text=Two'), click('text=One')],
    },
    date: {
      template: `<v-date-picker v-model="day" /><p>{{ day.getDate() }}</p>`,
      data: '{ day: new Date(2020, 4, 10) }',
      steps: [click('.v-date-picker-month__day >> text=20')],
    },
  }),
}
