import type { Vm } from '../../internals/vm'
import { BEFORE_CREATE, CREATED, PHASES, UPDATED } from '../../internals/phases'

/** Where an error came from, if not from a hook. */
interface ErrorSource {
  /** What Vue 3 says in development. */
  text: string
  /** What it says in production. */
  code: string
  /** What Vue 2 says, if it has this source. */
  vue2?: RegExp
}

const ERROR_SOURCES: ErrorSource[] = [
  { text: 'setup function', code: '0', vue2: /^setup/ },
  { text: 'render function', code: '1', vue2: /^render$/ },
  { text: 'watcher getter', code: '2', vue2: /^getter for watcher|^watcher getter/ },
  { text: 'watcher callback', code: '3', vue2: /^callback for |^watcher$/ },
  { text: 'watcher cleanup function', code: '4', vue2: /^watcher cleanup/ },
  { text: 'native event handler', code: '5', vue2: /^v-on handler/ },
  { text: 'component event handler', code: '6', vue2: /^event handler for / },
  { text: 'vnode hook', code: '7' },
  { text: 'directive hook', code: '8', vue2: /^directive / },
  { text: 'transition hook', code: '9' },
  { text: 'ref function', code: '12', vue2: /^template ref/ },
  { text: 'async component loader', code: '13' },
  { text: 'component update', code: '15' },
]

/** Turns the `info` of `errorCaptured` into the text that Vue 3 gives in development. */
export function normalizeErrorInfo(given: unknown, origin?: unknown): string {
  // Since 3.4, a production code stands at the end of a URL.
  const info = String(given)
    .replace(/^https?:.*-/, '')
    .replace(' (Promise/async)', '')
  // On Vue 2 the hooks of a transition are listeners of its component.
  const { props } = (origin as Vm | null | undefined)?.$options ?? {}
  if (info === 'v-on handler' && 'enterActiveClass' in Object(props)) return 'transition hook'

  const phase = [BEFORE_CREATE, CREATED, ...PHASES].find(
    ({ code, vue2Name }) => info === code || info === `${vue2Name} hook`,
  )
  if (phase) return phase === UPDATED ? phase.name : `${phase.name} hook`
  return ERROR_SOURCES.find(({ code, vue2 }) => info === code || vue2?.test(info))?.text ?? info
}
