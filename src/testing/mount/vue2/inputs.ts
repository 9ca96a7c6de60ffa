// Test Utils 2's `props`, `attrs` and `slots`, in the terms of Test Utils 1.
import { camelize, hyphenate } from '../../../internals/names'
import { isFunction, type Data } from '../../../internals/utils'

/** Test Utils 1 reads these objects again in each render of the component's parent. */
export class Inputs {
  readonly attrs: Data = {}
  readonly listeners: Data = {}
  readonly classAndStyle: Data = {}

  constructor(private readonly declaredProps: Data) {}

  /** Takes in all that is no declared prop, and returns the rest. */
  take(given: Data): Data {
    const props: Data = {}
    for (const [name, value] of Object.entries(given)) {
      if (camelize(name) in this.declaredProps) {
        props[camelize(name)] = value
      } else if (/^on[A-Z]/.test(name)) {
        // On Vue 3, `onMyEvent` hears both `myEvent` and `my-event`.
        const event = name[2].toLowerCase() + name.slice(3)
        this.listeners[event] = this.listeners[hyphenate(event)] = value
      } else if (name === 'class' || name === 'style') {
        this.classAndStyle[name] = value
      } else {
        this.attrs[name] = value
      }
    }
    return props
  }
}

export function splitSlots(given: Data): { slots: Data; scopedSlots: Data } {
  const slots: Data = {}
  const scopedSlots: Data = {}
  for (const [name, slot] of Object.entries(given)) {
    // Test Utils 1 keeps only the first item of what a slot function returns.
    if (isFunction(slot) && !('options' in slot)) scopedSlots[name] = (props: never) => [slot(props)]
    else if (typeof slot !== 'string') slots[name] = slot
    else if (/^\s*<template (#|v-slot)[^>]*=/.test(slot)) scopedSlots[name] = slot
    else if (/\bparams\b/.test(slot)) scopedSlots[name] = withParams(slot)
    else slots[name] = slot
  }
  return { slots, scopedSlots }
}

/**
 * Markup reads its slot's props as `params`. Test Utils 1 takes the scope to run up to the last quote of its line,
 * and keeps only the first child of the template. The loop makes any number of nodes one child.
 */
const withParams = (markup: string): string =>
  `<template slot-scope="params"\n><template v-for="_ in 1">${markup}</template></template>`
