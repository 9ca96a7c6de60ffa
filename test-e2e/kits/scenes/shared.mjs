export const rows = [
  { key: 1, name: 'Pear', stock: 7 },
  { key: 2, name: 'Apple', stock: 3 },
]

export const click = (selector) => ['click', selector]
export const hover = (selector) => ['hover', selector]
export const type = (selector, text) => ['type', selector, text]
export const press = (key) => ['press', key]

/** Vuetify needs its root component around each scene. */
export const inApp = (scenes) =>
  Object.fromEntries(
    Object.entries(scenes).map(([name, scene]) => [
      name,
      { ...scene, template: `<v-app>${scene.template}</v-app>` },
    ]),
  )
