import {
  ACTIVATED,
  BEFORE_MOUNT,
  BEFORE_UNMOUNT,
  BEFORE_UPDATE,
  CREATED,
  DEACTIVATED,
  MOUNTED,
  UNMOUNTED,
  UPDATED,
  type Phase,
} from '../../internals/phases'

const EVENT_PHASES = [
  CREATED,
  BEFORE_MOUNT,
  MOUNTED,
  BEFORE_UPDATE,
  UPDATED,
  BEFORE_UNMOUNT,
  UNMOUNTED,
  ACTIVATED,
  DEACTIVATED,
]

/** The phase that `name` spells, for either major, in camel, Pascal or kebab case. */
export function phaseNamed(name: string): Phase | undefined {
  const plain = name.replace('-', '').toLowerCase()
  return EVENT_PHASES.find(
    (phase) => phase.name.toLowerCase() === plain || phase.vue2Name.toLowerCase() === plain,
  )
}

/** The phase of an event such as `hook:mounted`. */
export function phaseOfEvent(event: unknown, prefix: 'hook:' | 'vue:' = 'hook:'): Phase | undefined {
  return typeof event === 'string' && event.startsWith(prefix)
    ? phaseNamed(event.slice(prefix.length))
    : undefined
}

/** Whether plain Vue 3 fires a template's `@vue:name` by itself. */
export const isVnodeEvent = (name: string): boolean =>
  /^(before-?(mount|update|unmount)|mounted|updated|unmounted)$/i.test(name)

/** What a template's `@hook:…` or `@vue:…` has become among a Vue 3 component's props. */
export interface TemplateListener {
  prefix: 'hook:' | 'vue:'
  phase: Phase
  /** The name to emit, for Vue to call it. */
  event: string
}

export function parseListener(key: string): TemplateListener | undefined {
  const [, start, name] = /^on(Hook:|Vnode)(.+?)(?:Once)?$/.exec(key) ?? []
  const phase = name ? phaseNamed(name) : undefined
  return phase && { prefix: start === 'Vnode' ? 'vue:' : 'hook:', phase, event: start.toLowerCase() + name }
}
