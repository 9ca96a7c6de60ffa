// Test Utils 2's `props` and `attrs`, in the terms of Vue 2.
import { declaredEvents, type Options } from '../../../internals/definition'
import { camelize, hyphenate } from '../../../internals/names'
import type { Data } from '../../../internals/utils'

/** These objects are read again in each render of the component's parent. */
export class Inputs {
  readonly attrs: Data = {}
  readonly listeners: Data = {}
  readonly nativeListeners: Data = {}
  readonly classAndStyle: Data = {}

  /** `options` are the component's, as Vue has merged them. */
  constructor(private readonly options: Options) {}

  /** Takes in all that is no declared prop, and returns the rest. */
  take(given: Data): Data {
    const props: Data = {}
    for (const [name, value] of Object.entries(given)) {
      if (camelize(name) in Object(this.options.props)) {
        props[camelize(name)] = value
      } else if (/^on[A-Z]/.test(name)) {
        // On Vue 3, `onMyEvent` hears both `myEvent` and `my-event`.
        const event = name[2].toLowerCase() + name.slice(3).replace(/Once$/, '')
        const once = name.endsWith('Once') ? '~' : ''
        this.listeners[once + event] = this.listeners[once + hyphenate(event)] = value
        if (this.fallsThrough(event)) this.nativeListeners[once + hyphenate(event)] = value
      } else if (name === 'class' || name === 'style') {
        this.classAndStyle[name] = value
      } else {
        this.attrs[name] = value
      }
    }
    return props
  }

  /** Vue 3 puts a listener for an undeclared event on the root element. A component that reads `$listeners` places it itself. */
  private fallsThrough(event: string): boolean {
    const { inheritAttrs, render, template } = this.options
    const isDeclared = declaredEvents(this.options).map(hyphenate).includes(hyphenate(event))
    return !isDeclared && inheritAttrs !== false && !String(render ?? template).includes('$listeners')
  }
}
