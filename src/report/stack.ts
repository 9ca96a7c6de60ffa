// Tells from a path, or from the call stack, whose code something is.
import type { MigrationEntry } from './entries'

export type Origin = Pick<MigrationEntry, 'origin' | 'package'>

export const APP: Origin = { origin: 'app' }
export const UNKNOWN: Origin = { origin: 'unknown' }

/** The dependency that a file or a script's address belongs to, if any. */
export function dependencyAt(location: string): Origin | undefined {
  const [, ...inside] = location.replace(/\\/g, '/').split('node_modules/')
  const path = inside.pop()
  if (path === undefined) return undefined

  // Vite serves each dependency as one file, named after its import with `_` for `/`, and shared code as chunks.
  const bundle = /^\..*\/deps\w*\/(.*)\.js$/.exec(path)?.[1]
  if (bundle?.startsWith('chunk-')) return { origin: 'dependency' }
  const [first, second] = bundle ? bundle.split('_') : path.split('/')
  return { origin: 'dependency', package: first.startsWith('@') ? `${first}/${second}` : first }
}

function scriptOf(frame: string): string {
  const script = frame.replace(/^\s*at (.*? \()?|^[^@/]*@/, '').replace(/:\d+:\d+\)?$/, '')
  // webpack's addresses also list the loaders, which are in node_modules whoever wrote the file.
  const resource = script.startsWith('webpack-internal:') ? script.split('!').pop()! : script
  return resource.replace(/\?.*/, '')
}

/** Whether a page has the layer's code in a script of the app's build. Each chunk of that may hold anybody's code. */
const isBundled = (ownScript: string): boolean =>
  /^https?:/.test(ownScript) && !/node_modules\/|\/@fs\/|vue-lockstep[^/]*$/.test(ownScript)

/** Whose code called the function that calls this; or, with `skip`, that many frames further up. */
export function originOfCaller(skip = 0): Origin {
  const frames = String(new Error().stack)
    .split('\n')
    .filter((line) => /:\d+:\d+\)?$/.test(line))
  const [own, , ...callers] = frames
  const caller = callers[skip]
  // A template that is compiled at run time has no script. In one bundle, all code has the same.
  if (!caller || /eval at |> Function/.test(caller) || scriptOf(caller) === scriptOf(own)) return UNKNOWN
  return dependencyAt(scriptOf(caller)) ?? (isBundled(scriptOf(own)) ? UNKNOWN : APP)
}
