// Uses of the instance members that Vue 3 lacks, by the app's own code.
import type { Options } from '../internals/definition'
import { isGuest } from '../internals/instance'
import { currentVm } from '../internals/target'
import { isFunction, isObject } from '../internals/utils'
import type { Vm } from '../internals/vm'
import { describeInstance } from './describe'
import { attempt } from './guard'
import { note } from './note'
import { originOf } from './origin'
import type { Origin } from './stack'

const FIXES = {
  $set: 'Replace $set with an assignment when you switch to Vue 3.',
  $delete: 'Replace $delete with the delete operator when you switch to Vue 3.',
  $children: 'Replace $children with template refs, or with provide and inject.',
  $listeners: 'Vue 3 has no $listeners: they are part of $attrs there.',
  $scopedSlots: 'Replace $scopedSlots with $slots when you switch to Vue 3, where each slot is a function.',
  $on: 'Replace $on with an event emitter, or listen in the template.',
  $once: 'Replace $once with an event emitter, or listen in the template.',
}

export type RemovedApi = keyof typeof FIXES

export const fixFor = (api: RemovedApi): string => FIXES[api]

/** The functions that an author writes, down to a watcher's handler. */
function functionsIn(value: unknown, depth: number): unknown[] {
  if (isFunction(value)) return [value]
  return isObject(value) && depth
    ? Object.values(value).flatMap((inner) => functionsIn(inner, depth - 1))
    : []
}

/** Whether the code of `options` names `api`. The compiler writes `$set` itself, for `v-model` and `.sync`. */
export function mentions(options: Options, api: RemovedApi): boolean {
  const { methods, computed, watch, render, template } = options
  const written = Object.values(options).filter((value) => isFunction(value) && value !== render)
  const templates = api === '$set' ? [] : [render, template]
  const pattern = RegExp(`\\${api}\\b`)
  return [...written, ...functionsIn([methods, computed, watch], 4), ...templates].some((code) =>
    pattern.test(String(code)),
  )
}

/** Whether any code of the component of `vm` names `api`. A loader attaches `render` after any wrapping. */
export const isMentionedBy = (vm: Vm, api: RemovedApi): boolean =>
  mentions({ render: vm.$options.render }, api) ||
  describeInstance(vm).parts.some(({ options }) => mentions(options, api))

/** Vue and libraries use these members too. So a use counts only if the stack or the component's code shows that it is the app's. */
export function noteCall(receiver: Vm, api: RemovedApi, caller: Origin): void {
  if (caller.origin !== 'dependency') attempt(() => inspectCall(receiver, api, caller))
}

function inspectCall(receiver: Vm, api: RemovedApi, caller: Origin): void {
  // A guest is written for Vue 3, so it is never the author.
  const current = currentVm()
  const candidates = current && !isGuest(current) ? [current, receiver] : [receiver]
  const isSurelyApp = caller.origin === 'app' && api !== '$set'
  const author = candidates.find((vm) => isMentionedBy(vm, api)) ?? (isSurelyApp ? candidates[0] : undefined)
  if (!author || (caller.origin !== 'app' && originOf(author).origin === 'dependency')) return

  const owner = caller.origin === 'app' ? { ...caller, package: undefined } : {}
  note(author, { kind: 'removed-api', phase: api, fix: FIXES[api], blocks: true, ...owner }, (options) =>
    mentions(options, api),
  )
}
