// Vue 3's hot reload writes the new options over those of each live instance, and deletes all others.
import type { Definition, Options } from '../../../internals/definition'
import type { Wrap } from './wrap'

export function wrapForHotReload(definition: Definition, wrap: Wrap): Definition {
  const wrapped = wrap(definition) as Options
  // The dev server sets `__hmrId` on each component that it can hot-reload.
  if (!('__hmrId' in definition)) return wrapped

  const written: Options = { ...definition }
  function wrapAgain(): boolean {
    for (const key of Object.keys(wrapped)) delete wrapped[key]
    Object.defineProperties(wrapped, Object.getOwnPropertyDescriptors(wrap({ ...written })))
    return true
  }
  return new Proxy(wrapped, {
    set: (_, key, value) => Reflect.set(written, key, value) && wrapAgain(),
    deleteProperty: (_, key) => Reflect.deleteProperty(written, key) && wrapAgain(),
  })
}
