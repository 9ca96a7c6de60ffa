// A Rollup plugin that bundles the libraries which only the bundler plugins use, so that users install nothing more.
import { readFileSync } from 'node:fs'
import { build } from 'esbuild'

const LIBRARIES = ['es-module-lexer', 'picomatch', 'semver']
const PREFIX = '\0library:'

/** The licences under which they come. */
export const libraryLicences = () =>
  LIBRARIES.map((name) => `# ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`).join('\n')

export const bundleLibraries = () => ({
  name: 'bundle-libraries',

  resolveId: (specifier) => (LIBRARIES.includes(specifier.split('/')[0]) ? PREFIX + specifier : null),

  // Two of them are CommonJS, which Rollup does not read.
  async load(id) {
    if (!id.startsWith(PREFIX)) return null
    const entryPoints = [id.slice(PREFIX.length)]
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      format: 'esm',
      target: 'es2021',
      write: false,
    })
    return outputFiles[0].text
  },
})
