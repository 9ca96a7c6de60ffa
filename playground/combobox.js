import * as vue2 from './comboboxApp.js?vue=2'
import * as vue3 from './comboboxApp.js?vue=3'

document.querySelectorAll('section').forEach((section, side) => {
  const { version, mountApp } = [vue2, vue3][side]
  section.querySelector('.version').textContent = `Vue ${version}`
  mountApp(section.appendChild(document.createElement('div')))
})
