// Random apps. A program is a tree of components, each with a major and a template, and a list of steps.
import fc from 'fast-check'

export const FLAGS = ['a', 'b', 'c']

const sometimes = (arbitrary, weight = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight }, { arbitrary, weight: 1 })
const flag = fc.constantFrom(...FLAGS)
const rarely = sometimes(fc.constant(true), 4)

/** Each place where Vue runs a user's code. */
const PLACES = [
  'setup',
  'data',
  'created',
  'mounted',
  'activated',
  'beforeUnmount',
  'unmounted',
  'render',
  'watcher',
  'listener',
  'directive',
]

/** What may be written on an element and on a component alike. */
const common = {
  if: sometimes(fc.constantFrom(...FLAGS, 'user'), 2),
  show: sometimes(flag, 5),
  class: sometimes(flag, 4),
  ref: rarely,
  directive: rarely,
}

const { component } = fc.letrec((tie) => {
  const nodes = (maxLength) =>
    fc.oneof({ maxDepth: 4, depthIdentifier: 'tree' }, fc.array(tie('leaf'), { maxLength: 2 }), {
      arbitrary: fc.array(tie('node'), { minLength: 1, maxLength }),
      weight: 4,
    })
  return {
    leaf: fc.oneof(
      fc.record({
        kind: fc.constant('text'),
        reads: fc.constantFrom('text', 'own', 'injected', 'model', 'user', 'list'),
      }),
      fc.record({
        kind: fc.constant('outlet'),
        name: fc.constantFrom('default', 'default', 'named'),
        if: sometimes(flag),
      }),
    ),
    node: fc.oneof(
      tie('leaf'),
      fc.record({
        kind: fc.constant('element'),
        ...common,
        for: rarely,
        transition: rarely,
        children: nodes(2),
      }),
      { arbitrary: tie('use'), weight: 4 },
      fc.record({
        kind: fc.constant('pages'),
        flag,
        transition: rarely,
        pages: fc.tuple(tie('component'), tie('component')),
      }),
    ),
    use: fc.record({
      kind: fc.constant('use'),
      ...common,
      model: rarely,
      around: sometimes(fc.constantFrom('for', 'transition', 'keep-alive', 'async'), 1),
      component: tie('component'),
      slots: fc.record({ default: sometimes(nodes(2), 1), named: sometimes(nodes(1)) }),
      isScoped: rarely,
    }),
    component: fc.record({
      major: fc.constantFrom(2, 3),
      root: fc.constantFrom('element', 'element', 'element', 'swap', 'optional', 'component', 'transition'),
      flag,
      innerMajor: fc.constantFrom(2, 3),
      provides: rarely,
      captures: sometimes(fc.constantFrom('passes', 'stops'), 4),
      throwsIn: sometimes(fc.constantFrom(...PLACES), 14),
      body: nodes(2),
    }),
  }
})

const change = fc.oneof(
  { arbitrary: fc.record({ toggle: flag }), weight: 5 },
  fc.record({ toggle: fc.constant('user') }),
  fc.record({ list: fc.shuffledSubarray([1, 2, 3]) }),
  fc.constantFrom({ push: true }, { text: true }, { toggle: 'fails' }),
  fc.record({ click: fc.nat(20) }),
)

export const programs = fc.record({
  root: component,
  /** Whose reactivity holds the state that all components share. */
  storeMajor: fc.constantFrom(2, 3),
  marksSlots: fc.boolean(),
  start: fc.record(Object.fromEntries(FLAGS.map((name) => [name, fc.boolean()]))),
  steps: fc.array(fc.array(change, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 7 }),
})
