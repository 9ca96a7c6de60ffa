// Gives the transforms of ../templates/ to `@vitejs/plugin-vue`, and marks the slots that it has compiled.
import type { Plugin } from 'vite'
import { isOfVueFile } from '../packageSet'
import { markSlots, withTransforms, type CompilerOptions, type TemplateOptions } from '../templates'

export interface VuePluginOptions {
  template?: { compilerOptions?: CompilerOptions }
}

export function optionsWithTransforms(
  given: VuePluginOptions = {},
  options: TemplateOptions,
): VuePluginOptions {
  const { template } = given
  return {
    ...given,
    template: { ...template, compilerOptions: withTransforms(template?.compilerOptions, options) },
  }
}

export function templatePlugin(options: TemplateOptions): Plugin {
  function giveTransforms({ plugins }: { plugins?: readonly Pick<Plugin, 'name' | 'api'>[] }): void {
    const { api } = plugins?.find(({ name }) => name === 'vite:vue') ?? {}
    if (api?.options) api.options = optionsWithTransforms(api.options, options)
  }
  return {
    name: 'vue-lockstep:templates',
    enforce: 'post',
    configResolved: giveTransforms,
    // Rollup has no `configResolved`.
    buildStart: giveTransforms,
    transform(given, id) {
      const code = isOfVueFile(id) && markSlots(given)
      return code ? { code, map: null } : null
    },
  }
}
