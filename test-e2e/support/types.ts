import { bin, tryToRun } from './commands'
import { writeFiles } from './files'

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'ES2020',
  module: 'ESNext',
  moduleResolution: 'bundler',
}

/** The `.vue` files of `app` in which vue-tsc finds an error. */
export async function filesWithTypeErrors(app, config) {
  writeFiles(app, { 'tsconfig.json': JSON.stringify({ compilerOptions, ...config }) })
  const { stdout } = await tryToRun(bin('vue-tsc', app), [], { cwd: app })
  return [...new Set(stdout.match(/^\w+\.vue/gm))]
}
