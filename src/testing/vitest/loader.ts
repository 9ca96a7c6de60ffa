// Node's module hooks, for dependencies that are loaded as native ES modules.
import type { InitializeHook, ResolveHook } from 'node:module'
import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import { redirect, type Redirects } from './redirects'

let redirects: Redirects

export const initialize: InitializeHook<Redirects> = (data) => {
  redirects = data
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const target = redirect(specifier, 'import', redirects)
  if (!target) return next(specifier, context)
  const parentURL = pathToFileURL(redirects.from).href
  return next(isAbsolute(target) ? pathToFileURL(target).href : target, { ...context, parentURL })
}
