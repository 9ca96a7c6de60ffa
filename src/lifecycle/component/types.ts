// The type of `this` in an options object, worked out from the object itself. It uses only what both majors' types have.
import type { ExtractPropTypes, SetupContext, ShallowUnwrapRef } from 'vue-demi'
import type { ComponentInstance } from '../../internals/target'

/** The props that a `props` option declares. */
export type PropsOf<Declared> = Readonly<
  Declared extends readonly (infer Name extends string)[]
    ? Partial<Record<Name, unknown>>
    : ExtractPropTypes<Declared>
>

type Option<T, Name extends string> = Name extends keyof T
  ? [T[Name]] extends [undefined]
    ? unknown
    : NonNullable<T[Name]>
  : unknown

type ResultOf<Fn> = Fn extends (...args: never[]) => infer Result ? Result : unknown

/** `setup` may also return a render function, or nothing. */
type BindingsOf<Result> = Result extends void | ((...args: never[]) => unknown)
  ? unknown
  : ShallowUnwrapRef<Result>

type ComputedOf<Getters> = {
  [Name in keyof Getters]: ResultOf<Getters[Name] extends { get: infer Get } ? Get : Getters[Name]>
}

type Injected<Declared> = Record<
  Declared extends readonly (infer Name extends string)[] ? Name : keyof Declared,
  unknown
>

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

/** Each type is wrapped in a tuple. Otherwise the `unknown` of a mixin that adds nothing would absorb the union. */
type EachMixin<Mixin> = Mixin extends unknown ? { members: MembersOf<Mixin> } : never

type Inherited<Mixins> = Mixins extends readonly (infer Mixin)[]
  ? Option<Intersection<EachMixin<Mixin>>, 'members'>
  : unknown

/** What a definition, its base and its mixins put on `this`. */
type MembersOf<T> = unknown extends T
  ? unknown
  : T extends abstract new (...args: never[]) => infer Instance
    ? Instance
    : PropsOf<Option<T, 'props'>> &
        BindingsOf<ResultOf<Option<T, 'setup'>>> &
        ResultOf<Option<T, 'data'>> &
        ComputedOf<Option<T, 'computed'>> &
        Option<T, 'methods'> &
        Injected<Option<T, 'inject'>> &
        MembersOf<Option<T, 'extends'>> &
        Inherited<Option<T, 'mixins'>>

/** Naming both values keeps `required: true` from being widened to `boolean`. */
type PropDeclaration = { required?: true | false; [option: string]: unknown } | object | null

/** `T`, with `this` and the arguments of `setup` typed. `data` sees less, or its type would depend on itself. */
export type TypedOptions<T, Props, PropName extends string> = T & {
  props?: (Props & Record<string, PropDeclaration>) | readonly PropName[]
  data?(this: ComponentInstance & DeclaredProps<Props, PropName>): unknown
  setup?(props: DeclaredProps<Props, PropName>, context: SetupContext): unknown
} & ThisType<ComponentInstance & MembersOf<T>>

type DeclaredProps<Props, PropName extends string> = [PropName] extends [never]
  ? PropsOf<Props>
  : PropsOf<PropName[]>
