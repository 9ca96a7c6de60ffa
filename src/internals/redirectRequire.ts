// Node 20 has no public hook for `require`.
import Module from 'node:module'
import { redirect, type Redirects } from './redirects'

const commonJs = Module as unknown as {
  _resolveFilename(specifier: string, parent: { filename?: string } | undefined, ...rest: unknown[]): string
  _nodeModulePaths(path: string): string[]
  redirectsOfLockstep?: Redirects
}

/** Makes `require` follow `redirects` in this thread, in place of any earlier ones. Returns whether it is the first call. */
export function redirectRequire(redirects: Redirects): boolean {
  const isFirst = !commonJs.redirectsOfLockstep
  commonJs.redirectsOfLockstep = redirects
  if (!isFirst) return false

  const resolveFilename = commonJs._resolveFilename
  const { from } = redirects
  const project = Object.assign(new Module(from), { filename: from, paths: commonJs._nodeModulePaths(from) })
  commonJs._resolveFilename = function (specifier, parent, ...rest) {
    const target = redirect(specifier, 'require', commonJs.redirectsOfLockstep!, parent?.filename)
    return target
      ? resolveFilename.call(this, target, project)
      : resolveFilename.call(this, specifier, parent, ...rest)
  }
  return true
}
