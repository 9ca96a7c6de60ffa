import * as vue2 from './scene.js?vue=2'
import * as vue3 from './scene.js?vue=3'
import { renderTimeline } from './timeline.js'

const majors = [vue2, vue3]
const buttons = [...document.querySelectorAll('[data-action]')]
const form = document.querySelector('form')
let scenes = []
/** What has been done so far, and for each Vue the hooks that it ran. */
let steps = []

const nextTask = () => new Promise((resolve) => setTimeout(resolve))
const lastOf = (...actions) => steps.findLast(({ action }) => actions.includes(action))?.action

function render() {
  const isMounted = lastOf('mount', 'unmount') === 'mount'
  const isPaused = lastOf('pause', 'resume', 'unmount') === 'pause'
  const enabled = {
    mount: !isMounted,
    pause: isMounted && !isPaused && form.order.value !== 'off',
    resume: isPaused,
  }
  for (const button of buttons) button.disabled = !(enabled[button.dataset.action] ?? isMounted)
  form.timing.disabled = form.order.value === 'off'
  renderTimeline(steps)
}

async function perform(action) {
  const title = buttons.find((button) => button.dataset.action === action).textContent
  steps.push({ action, title, lines: [[], []] })
  for (const scene of scenes) scene[action]()
  await nextTask()
  render()
}

/** Starts both apps afresh in the chosen mode, and does `actions` again in it. */
async function restart(actions) {
  steps = []
  for (const scene of scenes) scene.dispose()
  scenes = majors.map(({ createScene }, side) =>
    createScene(
      document.querySelectorAll('.stage')[side],
      { order: form.order.value, isTimed: form.timing.checked },
      (component, hook, detail = '') => {
        steps.at(-1)?.lines[side].push([component, hook, detail].join('\t'))
      },
    ),
  )
  for (const action of actions) {
    if (form.order.value !== 'off' || !['pause', 'resume'].includes(action)) await perform(action)
  }
  render()
}

// One thing at a time, so that each hook is noted under the step that caused it.
let queue = restart([])
const enqueue = (task) => {
  document.body.ariaBusy = 'true'
  const done = (queue = queue.then(task).then(() => queue === done && (document.body.ariaBusy = 'false')))
}

document
  .querySelectorAll('.version')
  .forEach((heading, side) => (heading.textContent = `Vue ${majors[side].version}`))
for (const button of buttons)
  button.onclick = () => enqueue(() => button.disabled || perform(button.dataset.action))
form.onchange = () => enqueue(() => restart(steps.map(({ action }) => action)))
document.querySelector('#clear').onclick = () => enqueue(() => restart([]))
