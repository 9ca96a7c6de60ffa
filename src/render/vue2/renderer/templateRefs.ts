import { refsOf } from '../component/composables'
import { publicFaceOf } from '../component/expose'
import { callWithErrorHandling, ErrorCodes } from '../errors/handle'
import { isReadonly, isRef, toRaw } from '../reactivity/flags'
import { afterPatch } from '../scheduler/queue'
import { hasOwn, isArray, isHandler, isString, remove, toArray } from '../shared/values'
import { Shape, type RefRecord, type VNode } from '../vnode/vnode'

/** Refs are set ahead of all other post jobs, so that hooks find them. */
const FIRST = -1

/** Records that have been cleared while their turn to be set was still to come. */
const cleared = /* @__PURE__ */ new WeakSet<RefRecord>()

function valueOf({ shapeFlag, component, el }: VNode): unknown {
  return shapeFlag & Shape.STATEFUL_COMPONENT ? publicFaceOf(component!) : el
}

/** An async component's wrapper hands its ref to the component that it loads. */
const recordsOf = (vnode: VNode): RefRecord[] =>
  vnode.component?.type.__asyncLoader ? [] : toArray(vnode.ref)

function read({ i: owner, r: target }: RefRecord): unknown {
  if (isRef(target)) return target.value
  if (!owner) return undefined
  return (isSetupBinding(owner, target as string) ? owner.setupState : owner.refs)[target as string]
}

/** What `useTemplateRef` returned is set through `refs`, whose accessor leads there. */
function isSetupBinding({ setupState, refs }: NonNullable<RefRecord['i']>, name: string): boolean {
  if (!hasOwn(setupState, name) || isReadonly(toRaw(setupState)[name])) return false
  return !Object.getOwnPropertyDescriptor(refs, name)?.get
}

function write({ i: owner, r: target, k: key }: RefRecord, value: unknown): void {
  if (isRef(target) && !isReadonly(target)) target.value = value
  const name = isString(target) ? target : key
  if (!owner || !name) return
  refsOf(owner)[name] = value
  if (isString(target) && isSetupBinding(owner, name)) owner.setupState[name] = value
}

function set(record: RefRecord, value: unknown): void {
  if (!record.f) return write(record, value)
  const list = read(record)
  if (!isArray(list)) write(record, [value])
  else if (!list.includes(value)) list.push(value)
}

const callFunctionRef = ({ i: owner, r: target }: RefRecord, value: unknown): unknown =>
  callWithErrorHandling(target as () => void, owner, ErrorCodes.FUNCTION_REF, [value, owner && refsOf(owner)])

function clear(record: RefRecord, value: unknown): void {
  cleared.add(record)
  if (record.f) remove(toArray(read(record)), value)
  else write(record, null)
}

export function setRefs(vnode: VNode, old?: VNode): void {
  const value = valueOf(vnode)
  const records = recordsOf(vnode)
  for (const record of old ? recordsOf(old) : []) {
    if (!isHandler(record.r) && !records.some(({ r }) => r === record.r)) clear(record, value)
  }
  for (const record of records) {
    if (isHandler(record.r)) {
      callFunctionRef(record, value)
    } else {
      cleared.delete(record)
      afterPatch(() => cleared.has(record) || set(record, value), FIRST)
    }
  }
}

export function clearRefs(vnode: VNode): void {
  for (const record of recordsOf(vnode)) {
    if (isHandler(record.r)) callFunctionRef(record, null)
    else clear(record, valueOf(vnode))
  }
}
