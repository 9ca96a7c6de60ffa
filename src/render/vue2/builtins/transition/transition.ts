import type { SetupContext } from '../../component/setup'
import { capitalize } from '../../shared/names'
import { isRecord, toArray, type Data, type Handler } from '../../shared/values'
import { h } from '../../vnode/create'
import type { VNode } from '../../vnode/vnode'
import { BaseTransition, BaseTransitionPropsValidators } from './baseTransition'
import { addClasses, afterPaint, forceLayout, removeClasses, whenEffectEnds, type EffectType } from './css'

type Phase = 'enter' | 'appear' | 'leave'
type Stage = 'from' | 'active' | 'to'

const PHASES: Phase[] = ['enter', 'appear', 'leave']
const STAGES: Stage[] = ['from', 'active', 'to']

const classProp = (phase: Phase, stage: Stage): string => `${phase}${capitalize(stage)}Class`

export function transitionPropSpecs(): Data {
  const specs: Data = {
    ...BaseTransitionPropsValidators,
    name: String,
    type: String,
    css: { type: Boolean, default: true },
    duration: [String, Number, Object],
  }
  for (const phase of PHASES) for (const stage of STAGES) specs[classProp(phase, stage)] = String
  return specs
}

/** Which phase each element is in. A frame that comes after that phase has ended must change nothing. */
const runningPhases = /* @__PURE__ */ new WeakMap<Element, Phase>()

/** The props of a `BaseTransition` that puts on the classes, and calls the user's hooks on the way. */
export function withCssHooks(props: Data): Data {
  const base = Object.fromEntries(
    Object.entries(props).filter(([name]) => name in BaseTransitionPropsValidators),
  )
  if (props.css === false) return base

  const classOf = (phase: Phase, stage: Stage): string =>
    (props[classProp(phase, stage)] as string | undefined) ??
    (phase === 'appear' ? classOf('enter', stage) : `${props.name ?? 'v'}-${phase}-${stage}`)

  const userHooks = (name: string): Handler[] =>
    toArray((props[name] ?? props[name.replace('Appear', 'Enter')]) as Handler)
  const callUser = (name: string, ...args: unknown[]): void =>
    userHooks(name).forEach((hook) => hook(...args))

  function durationOf(phase: Phase): number | undefined {
    const { duration } = props
    const given = isRecord(duration) ? duration[phase === 'leave' ? 'leave' : 'enter'] : duration
    return given == null ? undefined : Number(given)
  }

  function begin(el: Element, phase: Phase): void {
    runningPhases.set(el, phase)
    addClasses(el, classOf(phase, 'from'))
    // The starting state must be applied before the transition is. A cancelled enter goes on from where it is.
    if (phase === 'leave' && !interrupted.delete(el)) forceLayout(el)
    addClasses(el, classOf(phase, 'active'))
  }

  function end(el: Element, phase: Phase): void {
    if (runningPhases.get(el) === phase) runningPhases.delete(el)
    for (const stage of STAGES) removeClasses(el, classOf(phase, stage))
  }

  function run(el: Element, phase: Phase, done: () => void): void {
    const name = `on${capitalize(phase)}`
    function finish(): void {
      end(el, phase)
      done()
    }
    afterPaint(() => {
      if (runningPhases.get(el) !== phase) return
      removeClasses(el, classOf(phase, 'from'))
      addClasses(el, classOf(phase, 'to'))
      const isEndedByUser = userHooks(name).some(({ length }) => length > 1)
      if (!isEndedByUser) whenEffectEnds(el, props.type as EffectType, durationOf(phase), finish)
    })
    callUser(name, el, finish)
  }

  for (const phase of PHASES) {
    const Name = capitalize(phase)
    base[`on${Name}`] = (el: Element, done: () => void) => {
      if (phase === 'leave') begin(el, phase)
      run(el, phase, done)
    }
    base[`on${Name}Cancelled`] = (el: Element) => {
      if (phase !== 'leave') interrupted.add(el)
      end(el, phase)
      callUser(`on${Name}Cancelled`, el)
    }
    if (phase === 'leave') continue
    base[`onBefore${Name}`] = (el: Element) => {
      callUser(`onBefore${Name}`, el)
      begin(el, phase)
    }
  }
  return base
}

const interrupted = /* @__PURE__ */ new WeakSet<Element>()

/** Animates the entering and leaving of its one child. */
export const Transition = /* @__PURE__ */ Object.assign(
  (props: Data, { slots }: SetupContext): VNode => h(BaseTransition, withCssHooks(props), slots),
  { displayName: 'Transition', props: /* @__PURE__ */ transitionPropSpecs() },
)
