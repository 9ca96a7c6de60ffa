// Test Utils 2's `slots`, in the terms of Vue 2.
import { isFunction, type Data, type Handler } from '../../../internals/utils'
import type { Vue2Vm } from '../../../internals/vue2'
import { compiled } from './installed'

/** Gives the slot's function, for the parent that is rendering. */
type SlotMaker = (parent: Vue2Vm) => Handler

/** Renders nothing, and makes `$slots[name]` true. Vue 2 leaves a slot that takes props out of `$slots`. */
const PLACEHOLDER = '{{ "" }}'

const SLOT_TEMPLATE = /^\s*<template\s+(#|v-slot)/

function fromMarkup(markup: string): SlotMaker {
  const content = SLOT_TEMPLATE.test(markup) ? markup : `<template #default="params">${markup}</template>`
  const { render, staticRenderFns } = compiled({ template: `<slot-holder>${content}</slot-holder>` })
  return (parent) => {
    // Vue 2 looks for the static parts of a template in `$options`, and caches them in `_staticTrees`.
    const $options = Object.assign(Object.create(parent.$options), { staticRenderFns })
    const context = Object.assign(Object.create(parent), { $options, _staticTrees: null })
    const { scopedSlots } = ((render as Handler).call(context) as { data: { scopedSlots: Data } }).data
    return Object.values(scopedSlots).find(isFunction) as Handler
  }
}

/** With `proxy`, Vue 2 also offers a function as `$slots[name]`. */
const fromFunction =
  (slot: Handler): SlotMaker =>
  (parent) =>
    Object.assign((props: unknown) => [slot.call(parent, props)], { proxy: !slot.length })

export class Slots {
  /** Those that Test Utils 1 renders as Test Utils 2 does. */
  readonly plain: Data = {}
  private readonly makers: [string, SlotMaker][] = []

  constructor(given: Data) {
    for (const [name, slot] of Object.entries(given)) {
      if (isFunction(slot) && !('options' in slot)) this.addScoped(name, fromFunction(slot as Handler))
      else if (typeof slot === 'string' && (SLOT_TEMPLATE.test(slot) || /\bparams\b/.test(slot)))
        this.addScoped(name, fromMarkup(slot))
      else this.plain[name] = slot
    }
  }

  private addScoped(name: string, maker: SlotMaker): void {
    this.makers.push([name, maker])
    this.plain[name] = PLACEHOLDER
  }

  scopedFor(parent: Vue2Vm): Data {
    return Object.fromEntries(this.makers.map(([name, make]) => [name, make(parent)]))
  }
}
