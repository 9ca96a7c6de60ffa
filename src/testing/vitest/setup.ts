// Runs as each worker starts. Vite redirects only the modules that it transforms;
// dependencies are loaded by Node, which has to be told as well.
import Module, { register } from 'node:module'
import { redirect, REDIRECTS_VARIABLE, type Redirects } from '../../internals/redirects'

// Node 20 has no public hook for `require`.
const commonJs = Module as unknown as {
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string
  _nodeModulePaths(path: string): string[]
  redirectedByLockstep?: boolean
}

// Without isolation, one worker runs this file many times.
if (!commonJs.redirectedByLockstep) {
  commonJs.redirectedByLockstep = true
  const { loader, redirects } = JSON.parse(process.env[REDIRECTS_VARIABLE]!) as {
    loader: string
    redirects: Redirects
  }
  register(loader, { data: redirects })

  const resolveFilename = commonJs._resolveFilename
  const { from } = redirects
  const project = Object.assign(new Module(from), { filename: from, paths: commonJs._nodeModulePaths(from) })
  commonJs._resolveFilename = function (specifier, parent, ...rest) {
    const target = redirect(specifier, 'require', redirects, parent?.filename)
    return target
      ? resolveFilename.call(this, target, project)
      : resolveFilename.call(this, specifier, parent, ...rest)
  }
}
