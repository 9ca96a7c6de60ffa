// A component of Vue 2 in a Vue 3 tree. docs/architecture.md follows one through these files.
import * as host from '#host'
import { optionsOf } from '../../dialects'
import type { Vue3Type } from '../../hosts'
import { memoize, type Data } from '../../internals/utils'
import { isOfAnotherCopy } from '../tree/copies'
import { setUpFunctional } from './functional'
import { setUpHolder, type Describe } from './holderComponent'
import { translateComponent } from './translate'
import { keepIfUnchanged } from './unchanged'
import { addDirectives } from './vnodeData'

/** Vue 3 sets the ref of this vnode itself, and calls its vnode hooks. */
const describe: Describe = (holder, given) => {
  const [vnode] = translateComponent(holder, given, given.dirs ? addDirectives({}, given) : undefined)
  return [vnode && keepIfUnchanged(holder, vnode)]
}

function createType(component: object, native: string[], tag?: string): Vue3Type {
  const { name, functional } = optionsOf(component)
  return {
    name: name as string | undefined,
    isBorder: true,
    inheritAttrs: false,
    setup: functional ? setUpFunctional : () => setUpHolder(describe),
    __vue2: { component, native, tag },
    __hostComponent: component,
  }
}

const plainTypeFor = /* @__PURE__ */ memoize((component: object) => createType(component, []))

/** Makes a component of Vue 2 usable in Vue 3's templates. The events in `native` are listened for on its root element. */
export function fromVue2(given: object, native: string[] = []): object {
  host.prepareVue2()
  const options = optionsOf(given) as Data & Vue3Type
  const { __vue2, __hostComponent, __vccOpts } = options
  if (__vccOpts && !isOfAnotherCopy(options)) return __vccOpts
  if (__hostComponent && !native.length) return given
  const component = __vue2?.component ?? __hostComponent ?? given
  const events = native.length ? native : (__vue2?.native ?? [])
  return events.length ? createType(component, events) : plainTypeFor(component)
}

const typesByTag = /* @__PURE__ */ memoize((): Record<string, Vue3Type> => ({})) as (
  type: object,
) => Record<string, Vue3Type>

/** `type` is what `fromVue2` has given for a global component, which a template has asked for as `tag`. */
export function withTag(type: object, tag: string): object {
  const { __vue2: mark } = type as Vue3Type
  return mark ? (typesByTag(type)[tag] ??= createType(mark.component, mark.native, tag)) : type
}
