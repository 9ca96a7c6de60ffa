// A Vue 3 app must lose all of the renderer. Bundlers learn that it is unused only in the minifier, which
// drops a declaration once nothing refers to it, and so keeps functions that call each other. This plugin
// puts each such group inside one function, which can be dropped whole. A group is all or nothing anyway,
// so a 2.7 app still gets only the parts that it imports.
import { parse } from 'acorn'
import { analyze } from 'eslint-scope'

/** For each top-level declaration, the names that it declares and the declarations that it refers to. */
function graphOf(program) {
  const isDeclaration = ({ type }) => !/^(Import|Export)/.test(type)
  const nodes = program.body
    .filter(isDeclaration)
    .map((statement) => ({ statement, names: [], uses: new Set() }))
  const nodeAt = ({ start }) =>
    nodes.find(({ statement }) => statement.start <= start && start < statement.end)

  const moduleScope = analyze(program, { ecmaVersion: 2022, sourceType: 'module' }).acquire(program, true)
  for (const { name, identifiers, references } of moduleScope.variables) {
    const owner = nodeAt(identifiers[0])
    if (!owner) continue
    owner.names.push(name)
    for (const { identifier, init } of references) if (!init) nodeAt(identifier)?.uses.add(owner)
  }
  return nodes
}

/** The strongly connected groups, each after all those that it uses. This is Tarjan's algorithm. */
function groupsOf(nodes) {
  const [groups, stack, indexes] = [[], [], new Map()]
  function visit(node) {
    if (indexes.has(node)) return indexes.get(node)
    const index = stack.push(node) - 1
    indexes.set(node, index)
    const lowest = Math.min(index, ...[...node.uses].map(visit))
    if (lowest < index) return lowest
    const group = stack.splice(index)
    for (const member of group) indexes.set(member, Infinity)
    groups.push(group.sort((a, b) => a.statement.start - b.statement.start))
    return Infinity
  }
  nodes.forEach(visit)
  return groups
}

// A plain `group.name` would count as a side effect.
const MEMBER =
  '\nfunction member(declare, name) { return (declare.group || (declare.group = declare()))[name]; }'

export const sealCycles = () => ({
  name: 'seal-cycles',
  renderChunk(code, _chunk, { format }) {
    if (format !== 'es') return null
    const program = parse(code, { ecmaVersion: 2022, sourceType: 'module', ranges: true })
    const textOf = (statement, index = program.body.indexOf(statement)) =>
      code.slice(program.body[index - 1]?.end ?? 0, statement.end)
    const textsOf = (pattern) =>
      program.body.filter(({ type }) => pattern.test(type)).map((each) => textOf(each))

    const declarations = groupsOf(graphOf(program)).map((group, index) => {
      const text = group.map(({ statement }) => textOf(statement)).join('')
      const [first] = group
      // webpack also keeps any class that extends another.
      const isSubclass = (first.statement.declarations?.[0].init ?? first.statement).superClass
      if (group.length === 1 && !first.uses.has(first) && !isSubclass) return text
      const names = group.flatMap((node) => node.names)
      const members = names.map(
        (name) => `\nconst ${name} = /* @__PURE__ */ member(cycle${index}, '${name}');`,
      )
      return `\nfunction cycle${index}() {${text}\nreturn { ${names.join(', ')} };\n}${members.join('')}`
    })
    return [...textsOf(/^Import/), MEMBER, ...declarations, ...textsOf(/^Export/), '\n'].join('')
  },
})
