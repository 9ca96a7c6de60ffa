import * as Vue from 'vue'
import { useChart } from '../../examples/recipes/useChart.js'
import { useKeptScroll } from '../../examples/recipes/useKeptScroll.js'
import { createRuntime } from '../lib/runtime.mjs'

const { h, keepAlive, createApp, isVue2 } = createRuntime({ ...Vue })
const calls = (globalThis.calls = [])
const state = Vue.reactive({ hasChart: true, hasList: true })

function createChart(el) {
  el.textContent = 'chart'
  function lookWhenFading() {
    if (getComputedStyle(el.parentNode).opacity === '1') requestAnimationFrame(lookWhenFading)
    else if (el.isConnected) calls.push(`fading, showing "${el.textContent}"`)
  }
  lookWhenFading()
  return {
    dispose() {
      el.textContent = ''
      calls.push(`disposed of, ${el.isConnected ? 'in' : 'out of'} the document`)
    },
  }
}

const Chart = { setup: () => useChart(createChart), render: () => h('p', { class: 'chart' }) }
const rows = () => Array.from({ length: 50 }, (_, row) => h('li', null, `Row ${row}`))
const List = { setup: useKeptScroll, render: () => h('ol', null, rows()) }
const Other = { render: () => h('hr') }
const { Transition } = { ...Vue }

createApp({
  render: () =>
    h('div', null, [
      h('button', { onClick: () => (state.hasChart = false) }, 'Leave'),
      h('button', { onClick: () => (state.hasList = !state.hasList) }, 'Switch'),
      keepAlive(h(state.hasList ? List : Other)),
      h(isVue2 ? 'transition' : Transition, { name: 'fade' }, [
        state.hasChart ? h('section', null, [h(Chart)]) : null,
      ]),
    ]),
}).mount(document.body)
