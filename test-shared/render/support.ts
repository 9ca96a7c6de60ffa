import { compile as compileTemplate } from '@vue/compiler-dom'
import { compileScript, compileTemplate as compileSfcTemplate, parse } from '@vue/compiler-sfc'
import { beforeEach, onTestFinished } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { mountRoot, reset, template } from '../support'

export { byMajor, createLog, expectWarning, expectLogged, isDev, isVue2, settle, warnings } from '../support'

// The last test's apps were unmounted after its logs were emptied.
beforeEach(reset)

/** The page's HTML, without the comments that only mark places. */
export const htmlOf = (el) => el.innerHTML.replace(/<!--(|v-if|teleport \w+|\[|\])-->/g, '')

/** An element in the document, for the length of the test. */
export function createContainer(id) {
  const el = document.body.appendChild(document.createElement('div'))
  if (id) el.id = id
  onTestFinished(() => el.remove())
  return el
}

/** Mounts `root`, or a render function, as an app of its own. */
export function show(root, { props, prepare } = {}) {
  const el = createContainer()
  const app = Vue.createApp(typeof root === 'function' ? { render: root } : root, props)
  prepare?.(app)
  const vm = app.mount(el)
  onTestFinished(() => el.__vue_app__ && app.unmount())
  return { app, vm, el, html: () => htmlOf(el), find: (selector) => el.querySelector(selector) }
}

/** Mounts an app of the suite's own Vue, whose template is compiled by that Vue's compiler. */
export function showInHost(source, { components = {}, ...options } = {}, mountOptions) {
  const crossed = Object.entries(components).map(([name, component]) => [name, Vue.toHost(component)])
  const app = mountRoot(
    { ...template(source), ...options, components: { ...Object.fromEntries(crossed), ...options.native } },
    mountOptions,
  )
  return { ...app, html: () => htmlOf(app.el), find: (selector) => app.el.querySelector(selector) }
}

/** The render function that Vue 3's compiler makes of `source`, as in a production build of a `.vue` file. */
export function compile(source, on = Vue, options) {
  const { code } = compileTemplate(source, {
    prefixIdentifiers: true,
    hoistStatic: true,
    cacheHandlers: true,
    ...options,
  })
  return new Function('Vue', code)(on)
}

function evaluate(code, result, imports) {
  const body = code
    .replace(
      /import \{([^}]*)\} from ['"](.+?)['"];?/g,
      (_, names, from) => `const {${names.replaceAll(' as ', ':')}} = imports['${from}'];`,
    )
    .replace('export function', 'function')
  return new Function('imports', `${body}\nreturn ${result}`)({ vue: Vue, ...imports })
}

/** Compiles a `.vue` file with Vue 3's compiler. Without `inline`, its render function is attached afterwards, as in development. */
export function sfc(source, { id = 'data-v-1', inline = true, imports } = {}) {
  const { descriptor } = parse(source, { filename: `${id}.vue` })
  const script = compileScript(descriptor, {
    id,
    inlineTemplate: inline,
    genDefaultAs: 'component',
    isProd: false,
  })
  const component = evaluate(script.content, 'component', imports)
  const scoped = descriptor.styles.some((style) => style.scoped)
  if (!inline || !descriptor.scriptSetup) {
    const { code } = compileSfcTemplate({
      id,
      scoped,
      slotted: descriptor.slotted,
      filename: descriptor.filename,
      source: descriptor.template.content,
      compilerOptions: { bindingMetadata: script.bindings },
    })
    component.render = evaluate(code, 'render')
  }
  if (scoped) component.__scopeId = id
  return component
}

export function fire(el, type, init) {
  const Constructor = type.startsWith('key') ? KeyboardEvent : type === 'click' ? MouseEvent : Event
  const event = new Constructor(type, { bubbles: true, cancelable: true, ...init })
  el.dispatchEvent(event)
  return event
}

/** Does to a control what a user would, and waits for the update. */
export function enter(el, state, type = 'input') {
  fire(Object.assign(el, state), type)
  return Vue.nextTick()
}

export const set = (target, value) => ((target.value = value), Vue.nextTick())
