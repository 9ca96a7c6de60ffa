import { isDev } from '../../../internals/dev'
import { callWithAsyncErrorHandling, ErrorCodes } from '../errors/handle'
import { warnAbout } from '../errors/warn'
import { camelize, hyphenate, isListenerKey, toHandlerKey } from '../shared/names'
import { hasOwn, isHandler, isString, NO_DATA, toNumberIfAny, type Data } from '../shared/values'
import type { Instance } from './instance'
import { declarationsOf } from './propSpecs'

export const normalizeEmits = (option: string[] | Data | undefined): Data | undefined =>
  option && declarationsOf(option)

/** Whether the prop `key` listens for one of `emits`, and so does not fall through. */
export function isDeclaredListener(emits: Data | undefined, key: string): boolean {
  if (!emits || !isListenerKey(key)) return false
  const name = key.slice(2).replace(/(.)Once$/, '$1')
  return (
    hasOwn(emits, name[0].toLowerCase() + name.slice(1)) ||
    hasOwn(emits, hyphenate(name)) ||
    hasOwn(emits, name)
  )
}

/** The modifiers of `v-model:name`, among the props that a component was given. */
export function modelModifiersIn(props: Data, name: string): Data | undefined {
  if (name === 'modelValue' || name === 'model-value') return props.modelModifiers as Data | undefined
  const spellings = [name, camelize(name), hyphenate(name)]
  return spellings.map((spelling) => props[`${spelling}Modifiers`] as Data | undefined).find(Boolean)
}

function applyModifiers(args: unknown[], modifiers: Data | undefined): unknown[] {
  const trimmed = modifiers?.trim ? args.map((arg) => (isString(arg) ? arg.trim() : arg)) : args
  return modifiers?.number ? trimmed.map(toNumberIfAny) : trimmed
}

function checkEvent(instance: Instance, event: string, args: unknown[]): void {
  const { emits, props } = instance.definition
  if (!emits) return
  const validator = emits[event]
  if (!(event in emits) && !props.has(toHandlerKey(camelize(event)))) {
    warnAbout(
      instance,
      `Component emitted event "${event}" but it is neither declared in the emits option nor as a prop.`,
    )
  } else if (isHandler(validator) && !validator(...args)) {
    warnAbout(instance, `Invalid event arguments: event validation failed for event "${event}".`)
  }
}

export function emit(instance: Instance, event: string, givenArgs: unknown[]): void {
  if (instance.isUnmounted) return
  if (isDev) checkEvent(instance, event, givenArgs)
  const props = instance.vnode.props ?? NO_DATA
  const isModel = event.startsWith('update:')
  const args = isModel
    ? applyModifiers(givenArgs, modelModifiersIn(props, event.slice('update:'.length)))
    : givenArgs

  const keys = [event, camelize(event), ...(isModel ? [hyphenate(event)] : [])].map(toHandlerKey)
  const call = (key: string): unknown =>
    callWithAsyncErrorHandling(props[key], instance, ErrorCodes.COMPONENT_EVENT_HANDLER, args)

  const key = keys.find((candidate) => props[candidate])
  if (key) call(key)
  else instance.island?.vm.$emit(event, ...args)

  const onceKey = keys.map((candidate) => `${candidate}Once`).find((candidate) => props[candidate])
  if (onceKey && !instance.emitted?.has(onceKey)) {
    ;(instance.emitted ??= new Set()).add(onceKey)
    call(onceKey)
  }
}
