// The source's import rules, as one ESLint rule. docs/architecture.md gives their reasons.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

/** A feature may import only from those before it, so there is no cycle. */
const FEATURES = [
  'internals',
  'dialects',
  'light',
  'lifecycle/names',
  'lifecycle/order',
  'lifecycle/creation',
  'lifecycle/teardown',
  'lifecycle/hooks',
  'lifecycle/removal',
  'lifecycle/deactivation',
  'lifecycle/events',
  'lifecycle/directives',
  'lifecycle/effects',
  'lifecycle/pause',
  'lifecycle/composables',
  'lifecycle/component',
  'report',
  'plugin',
  'timing',
  'hosts',
  'border',
  'entries',
  'bundlers',
  'testing',
]

/** A path below `src`. Its first segment is the feature, which in `lifecycle/` is two folders deep. */
function segmentsOf(path) {
  const [first, ...rest] = relative('src', path).replace(/\.ts$/, '').split(sep)
  return first === 'lifecycle' ? [`${first}/${rest[0]}`, ...rest.slice(1)] : [first, ...rest]
}

const majorOf = (segments) => segments.find((name) => name === 'vue2' || name === 'vue3')

/** What is wrong with `from` importing `to`, if anything. Both are paths below `src`, in segments. */
function findFault(from, to) {
  const [feature, other] = [from[0], to[0]]
  if (other === 'index') return 'Import from the feature, and not from the public entry.'
  if (feature !== 'index') {
    if (!FEATURES.includes(feature)) return `Give ${feature}/ its place in the list of features.`
    if (FEATURES.indexOf(other) > FEATURES.indexOf(feature)) return `${feature}/ may not depend on ${other}/.`
  }
  // An entry puts the parts of one host together, and so reaches into that host.
  const mayReachIn = other === 'internals' || (feature === 'entries' && other === 'hosts')
  if (other !== feature && !mayReachIn && to.length > 1) return `Import ${other}/ through its index.`
  if (feature === 'hosts' && to[0] === 'hosts' && /^onVue/.test(to[1]) && to[1] !== from[1])
    return "A host may not import the other's."
  // These know both majors.
  if (['hosts', 'border', 'entries'].includes(feature)) return undefined

  const major = majorOf(to)
  if (!major || majorOf(from) === major) return undefined
  if (majorOf(from)) return "An adapter may not import the other major's."
  if (other !== feature) return `Only a ${major} adapter may use that Vue's private side.`
  if (to.at(-1) !== major) return 'Import an adapter through its index.'
}

const fileAt = (path) => [`${path}.ts`, join(path, 'index.ts')].find(existsSync)

/** Imports of types count too. */
function importsOf(file) {
  const specifiers = [
    ...readFileSync(file, 'utf8').matchAll(/^(?:import|export|\})[^'\n]* from '(\.[^']*)'/gm),
  ]
  return specifiers.flatMap(([, specifier]) => fileAt(join(dirname(file), specifier)) ?? [])
}

function findCircle(from, target) {
  const paths = new Map([[fileAt(target), []]])
  for (const [file, path] of paths) {
    if (!file) continue
    if (file === from)
      return `This import closes a circle, through ${path.map((each) => relative('src', each)).join(' and ')}.`
    for (const next of importsOf(file)) if (!paths.has(next)) paths.set(next, [...path, file])
  }
}

export default {
  meta: { type: 'problem' },
  create(context) {
    function check({ source }) {
      if (!source?.value.startsWith('.')) return
      const target = join(dirname(context.filename), source.value)
      const message =
        findFault(segmentsOf(context.filename), segmentsOf(target)) ?? findCircle(context.filename, target)
      if (message) context.report({ node: source, message })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
