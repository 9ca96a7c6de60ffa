// A directive runs on both majors, whichever one's hook names it has.
export { defineDirective } from './defineDirective'
export type { Directive, DirectiveBinding, DirectiveDefinition, DirectiveHook } from './defineDirective'
export { hookNameAt, MOMENTS, type DirectiveHooks } from './names'
export { installDirectives, translateLocalDirectives, translateRegistered } from './register'
