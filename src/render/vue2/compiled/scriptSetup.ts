// What `<script setup>` compiles to, beyond the public API.
import { declarationsOf } from '../component/propSpecs'
import { defineAccessor, isArray, isFunction, type Data } from '../shared/values'

type Declarations = string[] | Data

/** The defaults of destructured props, or of `withDefaults`. */
export function mergeDefaults(declarations: Declarations, defaults: Data): Data {
  const props = { ...declarationsOf(declarations) }
  for (const name in defaults) {
    if (name.startsWith('__skip')) continue
    const declared = props[name]
    const spec = isArray(declared) || isFunction(declared) ? { type: declared } : (declared as Data | null)
    props[name] = { ...spec, default: defaults[name], skipFactory: !!defaults[`__skip_${name}`] }
  }
  return props
}

/** The props or the events of `defineModel`, with the component's others. */
export function mergeModels(a?: Declarations, b?: Declarations): Declarations | undefined {
  if (!a || !b) return a ?? b
  return isArray(a) && isArray(b) ? [...a, ...b] : { ...declarationsOf(a), ...declarationsOf(b) }
}

/** `const { a, ...rest } = defineProps()`. */
export function createPropsRestProxy(props: Data, taken: string[]): Data {
  const rest: Data = {}
  for (const name in props) if (!taken.includes(name)) defineAccessor(rest, name, () => props[name])
  return rest
}

/** The compiler replaces each call of these. */
const macro = (): null => null

export {
  macro as defineEmits,
  macro as defineExpose,
  macro as defineModel,
  macro as defineOptions,
  macro as defineProps,
  macro as defineSlots,
  macro as withDefaults,
}
