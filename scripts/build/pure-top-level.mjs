// An app must lose the half of an entry that is for the other host. Bundlers learn that it is unused only in the minifier, which drops
// a declaration once nothing refers to it and it has no side effect. That would keep functions that call each
// other, variables that a later statement assigns, and values that are computed as the module loads. This
// plugin puts each of those inside a call that is marked as pure. An app still gets only what it imports.
import { parse } from 'acorn'
import { analyze } from 'eslint-scope'
import MagicString from 'magic-string'

const PURE_MARK = /\/\* ?[@#]__PURE__ ?\*\/\s*$/

/** Stands for the export statement among the users of a variable. */
const EXPORTS = {}

const isDeclaration = ({ type }) => type.endsWith('Declaration')

/** For each top-level statement, the variables that it declares and the statements that it needs. */
function graphOf(program) {
  const nodes = program.body
    .filter(({ type }) => !/^(Import|Export)/.test(type))
    .map((statement) => ({ statement, variables: [], uses: new Set() }))
  const nodeAt = ({ start }) =>
    nodes.find(({ statement }) => statement.start <= start && start < statement.end)

  const moduleScope = analyze(program, { ecmaVersion: 2022, sourceType: 'module' }).acquire(program, true)
  for (const { name, identifiers, references } of moduleScope.variables) {
    const owner = nodeAt(identifiers[0])
    if (!owner) continue
    const later = references.filter(({ init }) => !init)
    for (const { identifier } of later) nodeAt(identifier)?.uses.add(owner)
    const users = later.map(({ identifier }) => nodeAt(identifier) ?? EXPORTS)
    // A top-level statement that gives the variable its value belongs with it.
    const assignments = later.filter((each) => each.isWrite() && each.from.variableScope === moduleScope)
    for (const { identifier } of assignments) owner.uses.add(nodeAt(identifier))
    const isReassigned = later.some((each) => each.isWrite() && !assignments.includes(each))
    owner.variables.push({ name, isReassigned, users })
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

/** webpack also keeps any class that extends another. */
const needsSeal = (group) =>
  group.length > 1 || group[0].uses.has(group[0]) || !!group[0].statement.superClass

const usersOutside = (group, { users }) => users.filter((user) => !group.includes(user))

/** A seal costs some bytes, so a shorter chain gets none. */
const LONG_CHAIN = 16

/**
 * Moves into a group whatever only that group uses, and so seals it. A minifier drops one link of a chain of unused declarations
 * in each pass, and Vite's gives up after some dozens.
 */
function shortenChains(groups, code) {
  const depths = new Map()
  for (const node of groups.flat())
    depths.set(node, 1 + Math.max(0, ...[...node.uses].map((used) => depths.get(used) ?? 0)))
  const depthOf = (node) => depths.get(node)
  const groupOf = new Map(groups.flatMap((group) => group.map((node) => [node, group])))
  for (const group of groups.toReversed()) {
    const variables = group.flatMap((node) => node.variables)
    const users = new Set(
      variables.flatMap((each) => usersOutside(group, each)).map((user) => groupOf.get(user)),
    )
    const [user] = users
    if (users.size !== 1 || !user || !canSeal(group, code) || !canSeal(user, code)) continue
    if (!needsSeal(user) && depthOf(group[0]) < LONG_CHAIN) continue
    for (const node of group) groupOf.set(node, user)
    user.unshift(...group.splice(0))
  }
  return groups.filter((group) => group.length)
}

/** A statement that is run for its effect must stay at the top, unless it belongs to a sealed declaration already. */
const canSeal = (group, code) =>
  (needsSeal(group) || isDeclaration(group[0].statement)) &&
  group.every(
    ({ variables, statement }) =>
      !variables.some(({ isReassigned }) => isReassigned) && !comparesMajor(statement, code),
  )

/** A comparison of the major must stay as it is, so that it can be folded. */
const comparesMajor = ({ start, end }, code) => code.slice(start, end).includes('.version <')

/** Whether a minifier can tell that evaluating `node` has no side effect. */
function isPlainValue(node, code) {
  if (!node || /Literal$|Function|^Identifier$/.test(node.type)) return true
  if (node.type === 'MemberExpression') return code.slice(node.start, node.end) === 'process.env.NODE_ENV'
  if (/^(Call|New|Class|Spread)/.test(node.type) || node.computed) return false
  const children = Object.values(node).flatMap((value) => value ?? [])
  return children.every((child) => !child?.type || isPlainValue(child, code))
}

// terser loses the first mark when it inlines a call, so the second forbids that.
const PURE = '/* @__NOINLINE__ */ /* @__PURE__ */'

// A plain `group.name` would count as a side effect.
const HELPERS = `
function evaluate(create) { return create.value || (create.value = create()); }
function member(declare, name) { return evaluate(declare)[name]; }`

/** Declares `group` inside one function, and takes each of its names from there. */
function seal(group, id, result) {
  const variables = group.flatMap((node) => node.variables)
  const reassigned = variables.find(({ isReassigned }) => isReassigned)
  if (reassigned) throw new Error(`${reassigned.name} is assigned later, and cannot move into a function.`)
  const names = variables.filter((each) => usersOutside(group, each).length).map(({ name }) => name)
  const members = names.map((name) => `\nconst ${name} = ${PURE} member(${id}, '${name}');`)
  result.prependRight(group[0].statement.startWithComments, `\nfunction ${id}() {`)
  result.appendLeft(group.at(-1).statement.end, `\nreturn { ${names.join(', ')} };\n}${members.join('')}`)
}

/** Puts the value that `statement` declares into a pure call, if a minifier could not drop it otherwise. */
function makeLazy(statement, code, result) {
  const value = isDeclaration(statement) && statement.declarations?.[0].init
  if (isPlainValue(value, code) || comparesMajor(value, code)) return
  const mark = PURE_MARK.exec(code.slice(statement.start, value.start))
  if (mark) result.remove(statement.start + mark.index, value.start)
  result.prependRight(value.start, `${PURE} evaluate(() => (`).appendLeft(value.end, '))')
}

export const pureTopLevel = () => ({
  name: 'pure-top-level',
  renderChunk(code, _chunk, { format }) {
    if (format !== 'es') return null
    const program = parse(code, { ecmaVersion: 2022, sourceType: 'module', ranges: true })
    program.body.forEach((statement, index) => {
      statement.startWithComments = program.body[index - 1]?.end ?? 0
    })
    const result = new MagicString(`${code}\n`)

    const declarations = shortenChains(groupsOf(graphOf(program)), code).flatMap((group, index) => {
      if (needsSeal(group)) seal(group, `group${index}`, result)
      else makeLazy(group[0].statement, code, result)
      return group.map((node) => node.statement)
    })
    result.prependRight(declarations[0].startWithComments, HELPERS)

    // Each statement is moved to the end in turn, which sorts them and keeps their positions for the source map.
    const statementsOf = (pattern) => program.body.filter(({ type }) => pattern.test(type))
    for (const { startWithComments, end } of [
      ...statementsOf(/^Import/),
      ...declarations,
      ...statementsOf(/^Export/),
    ])
      result.move(startWithComments, end, result.original.length)
    result.remove(program.body.at(-1).end, result.original.length).append('\n')
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) }
  },
})
