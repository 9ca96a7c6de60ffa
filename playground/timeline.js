import { diffTraces } from '../src/testing/trace/diffTraces.ts'

const NOTES = { moved: 'order differs', only: 'only here', changed: 'value differs' }

function element(tag, className, ...children) {
  const result = Object.assign(document.createElement(tag), { className })
  result.append(...children)
  return result
}

/** `line` is a component, a hook and perhaps a detail, joined by tabs. */
function cell(line, kind) {
  if (!line) return element('div', 'cell')
  const [component, hook, detail] = line.split('\t')
  const api = /^(on[A-Z]|setup)/.test(hook) ? 'composition' : 'options'
  return element(
    'div',
    `cell entry ${kind}`,
    element('span', 'component', component),
    element('code', api, hook),
    element('span', 'detail', detail),
    element('span', 'note', NOTES[kind] || ''),
  )
}

/** One action's hooks, with each Vue's in its own order, and marked where the other differs. */
function renderStep({ title, lines }) {
  const { rows } = diffTraces(...lines)
  const hookOf = (line) => line.split('\t', 2).join()
  const [left, right] = ['left', 'right'].map((side) =>
    rows.filter((row) => row[side]).map((row) => ({ line: row[side], kind: row.kind })),
  )
  for (const entry of left) {
    const twin =
      entry.kind === 'only' &&
      right.find(({ line, kind }) => kind === 'only' && hookOf(line) === hookOf(entry.line))
    if (twin) entry.kind = twin.kind = 'changed'
  }

  const cells = Array.from({ length: Math.max(left.length, right.length) }, (_, index) =>
    [left[index], right[index]].map((entry) => cell(entry?.line, entry?.kind)),
  ).flat()
  return element(
    'section',
    'step',
    element('h3', '', title),
    ...(cells.length ? cells : [element('p', 'quiet', 'No hook ran.')]),
  )
}

export function renderTimeline(steps) {
  const differing = steps.filter(({ lines }) => !diffTraces(...lines).identical).length
  const timeline = document.querySelector('#timeline')
  timeline.replaceChildren(...steps.map(renderStep))
  timeline.scrollTop = timeline.scrollHeight

  const verdict = document.querySelector('#verdict')
  verdict.className = differing ? 'differs' : ''
  verdict.textContent = !steps.length
    ? 'Press Mount to begin'
    : differing
      ? `${differing} of ${steps.length} steps differ`
      : 'Identical'
}
