// Node's module hooks, for dependencies that are loaded as native ES modules.
import type { InitializeHook, ResolveHook } from 'node:module'
import { isAbsolute } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { redirect, type Redirects } from '../../internals/redirects'

let redirects: Redirects

export const initialize: InitializeHook<Redirects> = (data) => {
  redirects = data
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const importer = context.parentURL?.startsWith('file:') ? fileURLToPath(context.parentURL) : undefined
  const target = redirect(specifier, 'import', redirects, importer)
  if (!target) return next(specifier, context)
  const parentURL = pathToFileURL(redirects.from).href
  return next(isAbsolute(target) ? pathToFileURL(target).href : target, { ...context, parentURL })
}
