// Reads the options of a moved page from its source.
import type { CallExpression, Node, ObjectExpression, Statement } from '@babel/types'
import type * as sfc from '@vue/compiler-sfc'
import { FETCH_OPTIONS, isBuiltInOption, NAVIGATION_OPTIONS } from '../../internals/optionNames'

export type SfcCompiler = typeof sfc

const OF_VUE2: Record<string, string> = {
  filters: 'Use methods.',
  functional: 'Write it as an ordinary component.',
  beforeDestroy: 'Name it beforeUnmount.',
  destroyed: 'Name it unmounted.',
  serverCacheKey: 'Remove it.',
}

const STAY = 'take the page out of vue3.files.'

function statementsIn({ parse, babelParse }: SfcCompiler, file: string, source: string): Statement[] {
  const { script, scriptSetup } = file.endsWith('.vue')
    ? parse(source).descriptor
    : { script: { content: source, lang: file.split('.').pop() }, scriptSetup: null }
  return [script, scriptSetup].flatMap((block) => {
    const { content = '', lang = 'js' } = block ?? {}
    const plugins = [
      ...(/^ts/.test(lang) ? ['typescript'] : []),
      ...(lang === 'ts' ? [] : ['jsx']),
      'decorators-legacy',
    ]
    try {
      return babelParse(content, { sourceType: 'module', plugins: plugins as never }).program.body
    } catch {
      // The build reports that itself.
      return []
    }
  })
}

const calleeOf = (node: Node): string | undefined =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : undefined

/** What `node` stands for, behind a constant of the file, a type, or a call of `defineComponent` or `defineOptions`. */
function unwrap(node: Node, statements: Statement[]): Node {
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
    return unwrap(node.expression, statements)
  const [argument] = /^define(Component|Options)$/.test(calleeOf(node) ?? '')
    ? (node as CallExpression).arguments
    : []
  if (argument) return unwrap(argument, statements)
  if (node.type !== 'Identifier') return node
  const declared = statements
    .flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []))
    .find(({ id }) => id.type === 'Identifier' && id.name === node.name)
  return declared?.init && declared.init.type !== 'Identifier' ? unwrap(declared.init, statements) : node
}

const holdsFunction = (value: unknown): boolean =>
  !!value &&
  typeof value === 'object' &&
  (/Function|Method/.test(String((value as Node).type)) || Object.values(value).some(holdsFunction))

function problemsOf({ properties }: ObjectExpression): string[] {
  return properties.flatMap((property) => {
    const name = property.type !== 'SpreadElement' && !property.computed && Object(property.key)
    const option: string | undefined = name ? (name.name ?? name.value) : undefined
    if (!option || [...NAVIGATION_OPTIONS, ...FETCH_OPTIONS, 'head'].includes(option)) return []
    if (Object.keys(OF_VUE2).includes(option)) return `Vue 3 has no option ${option}. ${OF_VUE2[option]}`
    if (isBuiltInOption(option) || !holdsFunction(property)) return []
    return `the plugins of Vue 2 cannot call its option ${option}. Move that code into setup(), a method or a middleware, or ${STAY}`
  })
}

/** Each problem is the end of a sentence about the page. */
export function findLostOptions(compiler: SfcCompiler, file: string, source: string): string[] {
  const statements = statementsIn(compiler, file, source)
  return statements.flatMap((statement) => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : statement
    if (calleeOf(call) === 'definePageMeta')
      return 'Nuxt 2 has no definePageMeta. Give those options to defineOptions.'
    const given = statement.type === 'ExportDefaultDeclaration' ? statement.declaration : call
    if (given === call && calleeOf(call) !== 'defineOptions') return []
    const options = unwrap(given, statements)
    if (options.type === 'ObjectExpression') return problemsOf(options)
    const hidesOptions = /Class|Function/.test(options.type) || calleeOf(options) === 'defineAsyncComponent'
    return hidesOptions
      ? `Nuxt cannot read the options of what it exports. Export an object of options, or ${STAY}`
      : []
  })
}
