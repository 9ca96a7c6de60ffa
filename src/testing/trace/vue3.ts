import { BEFORE_CREATE, CREATED, UNMOUNTED, type Phase } from '../../phases'
import { toArray } from '../../internals/utils'
import { hide } from '../../internals/hidden'
import { isHidden } from '../../internals/instance'
import { chainOf } from '../../names/translate'
import { spyOn, spyOnList, type Recorder } from './spy'
import type { App, AppContext, Hook, Options, Vue3Internal } from '../../internals/types'
import { runFirst } from '../../order/vue3'

export function traceApp(app: App, phases: Phase[], record: Recorder): void {
  const traceLaterPhases = createListTracer(phases, record)
  const { optionsCache } = app._context
  // With a global mixin, Vue merges each definition into an object of its own.
  app.mixin({})

  // Vue caches those objects before it runs any of their hooks.
  optionsCache.set = (definition, merged) => {
    // Vue sets the entry again at each look-up.
    if (optionsCache.has(definition)) return optionsCache
    const spies = (phase: Phase): Hook[] =>
      toArray(merged[phase.name] as Hook).map((hook) =>
        isOwn(app._context, phase, hook)
          ? spyOn(hook, (call, vm) => (record(vm, phase.name, 'options'), call()))
          : hook,
      )
    // Nothing can run ahead of `setup`, so it is noted as the first thing after.
    const noteSetup = hide(function () {
      if (definition.setup) record(this, 'setup', 'composition')
    })
    merged.beforeCreate = [noteSetup, ...spies(BEFORE_CREATE)]
    merged.created = [...spies(CREATED), traceLaterPhases]
    return WeakMap.prototype.set.call(optionsCache, definition, merged)
  }
}

/** Whether `hook` is the component's, and not the layer's or a global mixin's. */
function isOwn({ mixins }: AppContext, phase: Phase, hook: Hook): boolean {
  const has = (options: Options): boolean =>
    [options[phase.name], options[phase.vue2Name]].flat().includes(hook)
  return !hook.hidden && !mixins.flatMap(chainOf).some(has)
}

/** How many keep-alive hooks the ancestors hold, their descendants' included. */
const heldAbove = ({ parent }: Vue3Internal): number =>
  parent ? (parent.a?.length || 0) + (parent.da?.length || 0) + heldAbove(parent) : 0

/** Returns a `created` hook that traces the rest of its instance's life. */
function createListTracer(phases: Phase[], record: Recorder): Hook {
  const spies = new WeakMap<Hook, Hook>()
  /** For an entry that Vue made from an Options hook, that hook. */
  const origins = new WeakMap<Hook, Hook>()
  const instances: Vue3Internal[] = []

  function run(listOwner: Vue3Internal, phase: Phase, entry: Hook, call: () => unknown): unknown {
    // A kept-alive component's lists hold copies of its descendants' entries.
    const isCopied = phase.name.endsWith('activated')
    const owner =
      (isCopied && instances.find((other) => other[phase.code as 'm']?.includes(entry))) || listOwner
    const origin = origins.get(spies.get(entry)!)
    if (entry.hidden || (origin && !isOwn(owner.appContext, phase, origin))) return call()
    if (isCopied && isHidden(owner.proxy)) return call()

    const held = heldAbove(owner)
    const takeBack = record(owner.proxy, phase.name, origin ? 'options' : 'composition')
    const result = call()
    // That was Vue's own hook, which removes such a copy.
    if (phase === UNMOUNTED && !origin && heldAbove(owner) < held) takeBack()
    return result
  }

  return hide(function () {
    const { $: instance, $options: options } = this
    instances.unshift(instance)
    for (const phase of phases) {
      spyOnList(instance, phase.code, (entry, call) => run(instance, phase, entry, call), spies)
    }

    // Vue is about to append the Options hooks. Before any hook runs, they are still last.
    let noted = false
    const noteOrigins = hide(() => {
      for (const phase of noted ? [] : phases) {
        const hooks = toArray(options[phase.name] as Hook[])
        const entries = instance[phase.code as 'm']?.slice(-hooks.length) || []
        hooks.forEach((hook, index) => entries[index] && origins.set(entries[index], hook))
      }
      noted = true
    })
    runFirst(instance, options, noteOrigins)
  })
}
