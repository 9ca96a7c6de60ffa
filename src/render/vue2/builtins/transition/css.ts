// Classes on an element, and the wait for the transitions or animations that they start.
import type { ClassedElement } from '../../dom/class'
import { remove } from '../../shared/values'

export type EffectType = 'transition' | 'animation'

const namesIn = (classes: string): string[] => classes.split(/\s+/).filter(Boolean)

export function addClasses(el: ClassedElement, classes: string): void {
  el.classList.add(...namesIn(classes))
  const held = (el._transitionClasses ??= [])
  if (!held.includes(classes)) held.push(classes)
}

export function removeClasses(el: ClassedElement, classes: string): void {
  el.classList.remove(...namesIn(classes))
  remove(el._transitionClasses, classes)
}

/** Makes the browser apply the styles as they are now, so that the next change is a transition from them. */
export const forceLayout = (el: Element): number => el.ownerDocument.body.offsetHeight

/** Calls `task` once the browser has painted a frame. */
export const afterPaint = (task: () => void): number =>
  requestAnimationFrame(() => requestAnimationFrame(task))

interface Effect {
  type: EffectType
  /** In milliseconds, until the last of its parts has ended. */
  duration: number
  partCount: number
}

// Some locales write a comma.
const millisecondsIn = (times = ''): number[] =>
  times.split(', ').map((time) => parseFloat(time.replace(',', '.')) * 1000 || 0)

function effectOfType(style: CSSStyleDeclaration, type: EffectType): Effect {
  const delays = millisecondsIn(style[`${type}Delay`])
  const ends = millisecondsIn(style[`${type}Duration`]).map(
    (duration, index) => duration + delays[index % delays.length],
  )
  return { type, duration: Math.max(...ends), partCount: ends.length }
}

/** The element's effect of the given type, or else its longer one; if it takes any time. */
export function effectOn(el: Element, type?: EffectType): Effect | undefined {
  const style = getComputedStyle(el)
  const types: EffectType[] = type ? [type] : ['animation', 'transition']
  const [longest] = types.map((each) => effectOfType(style, each)).sort((a, b) => b.duration - a.duration)
  return longest.duration > 0 ? longest : undefined
}

/** For each element, its latest wait. An earlier one has been overtaken, and must not end. */
const latestWaits = /* @__PURE__ */ new WeakMap<Element, object>()

export function whenEffectEnds(
  el: Element,
  type: EffectType | undefined,
  duration: number | undefined,
  then: () => void,
): void {
  const wait = {}
  latestWaits.set(el, wait)
  const end = (): unknown => latestWaits.get(el) === wait && then()
  if (duration !== undefined) return void setTimeout(end, duration)

  const effect = effectOn(el, type)
  if (!effect) return then()
  const event = `${effect.type}end`
  let remaining = effect.partCount
  function finish(): void {
    el.removeEventListener(event, countPart)
    clearTimeout(timer)
    end()
  }
  function countPart({ target }: Event): void {
    if (target === el && --remaining === 0) finish()
  }
  el.addEventListener(event, countPart)
  // A property that does not change fires no event.
  const timer = setTimeout(finish, effect.duration + 1)
}
