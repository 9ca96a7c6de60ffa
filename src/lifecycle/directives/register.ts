// Translates the directives that an app registers, globally or in a component.
import { globalOptionsIn, type Options } from '../../internals/definition'
import { isFunction, type Data, type Handler } from '../../internals/utils'
import type { App } from '../../internals/vm'
import type { DirectiveHooks } from './names'
import { translateDirective, translateFunction } from './translate'

function translate(directive: unknown): unknown {
  if (!directive) return directive
  return isFunction(directive)
    ? translateFunction(directive as Handler)
    : translateDirective(directive as DirectiveHooks)
}

export function installDirectives(app: App): void {
  const { directive: register } = app
  const givenFor = new WeakMap<object, unknown>()
  app.directive = function (name, given) {
    const translated = translate(given)
    if (translated !== given) givenFor.set(translated as object, given)
    // `app.directive(name)` returns the directive as it was registered, and not its translation.
    const result = register.call(this, name, translated)
    return givenFor.get(result as object) ?? result
  }
}

/** Translates the global directives that were registered before `installDirectives`. Vue 2 keeps its own among them. */
export function translateRegistered(directives: Data): void {
  for (const name of Object.keys(directives)) {
    if (name !== 'model' && name !== 'show') directives[name] = translate(directives[name])
  }
}

/** Call once for each merge of options. */
export function translateLocalDirectives(merged: Options): void {
  const { directives } = merged
  if (!directives) return
  // On Vue 3 the map may be the user's own. On Vue 2 it inherits the global one, and must go on doing so.
  const translated = Object.setPrototypeOf({ ...directives }, Object.getPrototypeOf(directives))
  const globals = globalOptionsIn(merged).directives
  for (const name in directives) {
    if (directives[name] !== globals?.[name]) translated[name] = translate(directives[name])
  }
  merged.directives = translated
}
