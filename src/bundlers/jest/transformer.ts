import { createHash } from 'node:crypto'
import { findTool, manifestIn } from '../../internals/packages'
import { check } from '../../internals/arguments'
import { BABEL_JEST, VUE2_JEST, VUE3_JEST, type Tool } from '../../internals/tools'
import { loadCompiler, requireFrom } from '../files/compiler'
import { hostVueOf } from '../files/host'
import { markCommonJs } from '../files/marks'
import { Guests } from '../guests'
import { readOptions, type BundlerOptions } from '../options'
import { withTransforms } from '../templates'

/** What Jest gives a transformer, as far as it is used here. */
interface TransformOptions {
  config: { rootDir: string; globals?: Record<string, unknown> }
  configString?: string
  instrument?: boolean
}

/** A transformer of Jest's. */
export interface Transformer {
  getCacheKey(source: string, file: string, options: TransformOptions): string
  process(source: string, file: string, options: TransformOptions): { code: string }
}

/** What a file may import, and get something else for. */
const SPECIFIERS = ['vue', 'vue/jsx-runtime', '@vue/reactivity', 'vue-demi', 'vue-router', 'vuex', 'pinia']

/** A resolver is told only the folder of a file, so the file gets a `require` of its own. No line moves. */
function withRedirects(code: string, file: string, guests: Guests): string {
  const targets = Object.fromEntries(SPECIFIERS.map((name) => [name, guests.redirect(name, file, true)]))
  const own = `require = ((real) => Object.assign((id) => real(${JSON.stringify(targets)}[id] || id), real))(require);`
  return code.replace(/^(["']use strict["'];)?/, (strict) => strict + own)
}

function loadTransformer(tool: Tool, root: string): Transformer {
  const folder = findTool('vue-lockstep/jest', tool, root)
  const loaded = requireFrom(root)(manifestIn(folder).name)
  const { createTransformer } = loaded.default ?? loaded
  return createTransformer?.() ?? loaded
}

function compileForVue3(
  source: string,
  file: string,
  options: TransformOptions,
  given: BundlerOptions,
): { code: string } {
  const { rootDir, globals } = options.config
  // This lets the compiler read imported types.
  loadCompiler(rootDir, 3)
  const compilerOptions = withTransforms({}, { ...given, isMoved: true })
  const config = {
    ...options.config,
    globals: { ...globals, 'vue-jest': { ...Object(globals?.['vue-jest']), compilerOptions } },
  }
  return loadTransformer(VUE3_JEST, rootDir).process(source, file, { ...options, config })
}

/**
 * Jest calls this for a transformer that its config names. Each `.vue` file gets the compiler of its own major, and
 * each script gets Babel.
 *
 * @example
 * transform: { '\\.(vue|[jt]sx?)$': ['vue-lockstep/jest', { vue3: { files: ['src/orders/**'] } }] }
 */
export function createTransformer(given: BundlerOptions = {}): Transformer {
  const appOptions = readOptions(given, 'vue-lockstep/jest')
  check(appOptions?.vue3, 'vue3.files', "a list of patterns, such as ['src/reports/**']")
  const guestsByRoot: Record<string, Guests> = {}
  const guestsFor = ({ config: { rootDir } }: TransformOptions): Guests =>
    (guestsByRoot[rootDir] ??= new Guests(appOptions, rootDir, hostVueOf(rootDir)))

  return {
    getCacheKey(source, file, options) {
      const ofBabel = loadTransformer(BABEL_JEST, options.config.rootDir).getCacheKey(source, file, options)
      return createHash('sha256')
        .update(ofBabel + JSON.stringify(given))
        .digest('hex')
    },
    process(source, file, options) {
      const guests = guestsFor(options)
      const major = guests.majorOf(file)
      if (major === 2 && guests.host.major === 3)
        throw new Error(
          `[vue-lockstep] Jest cannot run ${file}, which matches vue2.files, on Vue 3. Run its specs on Vue 2.7, or with vitest.`,
        )
      const isSfc = file.endsWith('.vue')
      const result =
        isSfc && major === 3
          ? compileForVue3(source, file, options, given)
          : loadTransformer(isSfc ? VUE2_JEST : BABEL_JEST, guests.root).process(source, file, options)
      if (!major || guests.host.major === 3) return result
      const code = major === 3 ? withRedirects(result.code, file, guests) : result.code
      return { ...result, code: markCommonJs(code, major) }
    },
  }
}
