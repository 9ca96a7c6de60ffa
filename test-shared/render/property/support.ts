import { byMajor } from '../../support'
import { runsOf } from '../../support/runs'

/** On Vue 3 the entry is the oracle itself, so a few runs will do. */
export const RUNS = runsOf(byMajor({ vue2: 200, vue3: 10 }), 20261221)

/** The HTML, and the state that HTML does not show. */
export function snapshot(el) {
  const state = [...el.querySelectorAll('*')].map(
    (node) => `${node.namespaceURI.slice(-3)}${node.value ?? ''}`,
  )
  return `${el.innerHTML} ${state}`
}

/** Empties `log`. Vue 3 still tells a component of keep-alive's moves in the tick that unmounts it, which is left out. */
export function takeLog(log, isLast) {
  const isAfterTeardown = (line) =>
    /ctivated$/.test(line) && log.includes(line.replace(/\w+$/, 'Unmounted')) && !isLast
  const lines = log.filter((line) => !isAfterTeardown(line))
  log.length = 0
  return lines
}

/** Calls `use` with a container and two teleport targets, all in the document. */
export async function withPage(use) {
  const [el, ...targets] = [0, 1, 2].map(() => document.body.appendChild(document.createElement('div')))
  try {
    return await use(el, targets)
  } finally {
    for (const node of [el, ...targets]) node.remove()
  }
}
