// Breaking changes that show in what a component renders, or in the code that the compiler made for it.
import { isFunction, memoize, type Data, type Handler } from '../../../internals/utils'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { describeInstance } from '../../describe'
import { attempt, checking } from '../../guard'
import { note, noteFunctional, type Finding } from '../../note'
import { originOf } from '../../origin'
import { routerFindings } from './router'
import { functionalOf, visitTree, type VNode } from './vnode'

const syntax = (phase: string, fix: string): Finding => ({
  kind: 'template-syntax',
  phase,
  fix,
  blocks: true,
})

/** The attributes for which `false` gives the same result on both majors. */
const SAME_WHEN_FALSE =
  /^(contenteditable|draggable|spellcheck|allowfullscreen|formnovalidate|hidden|inert|ismap|itemscope|nomodule|novalidate|readonly|scoped|seamless)$/i

function falseAttributes({ data, elm, componentInstance }: VNode): Finding[] {
  if (elm?.nodeType !== 1 || componentInstance?.$options.inheritAttrs === false) return []
  const isWritten = (name: string): boolean =>
    !SAME_WHEN_FALSE.test(name) &&
    !BOOLEAN_ATTRIBUTE.test(name) &&
    typeof Reflect.get(elm, name) !== 'boolean'
  return Object.keys(data?.attrs ?? {})
    .filter((name) => data!.attrs![name] === false && isWritten(name))
    .map((name) => ({
      kind: 'false-attribute',
      phase: name,
      fix: `Vue 3 writes ${name}="false". To remove the attribute, bind null in place of false.`,
      blocks: true,
    }))
}

/** Vue 3 removes these on any element. */
const BOOLEAN_ATTRIBUTE =
  /^(async|autofocus|autoplay|checked|controls|default|defer|disabled|loop|multiple|muted|open|required|reversed|selected)$/

/**
 * Vue 3 calls each of these props `…-from-class`. A transition that is given both names works on both majors. Vue 2
 * drops the attribute that it does not know, so that is looked for in the code.
 */
function transitionClasses({ context, componentInstance: vm, componentOptions }: VNode): Finding[] {
  if (!vm || !describeInstance(vm).isBuiltIn) return []
  return ['enter', 'leave', 'appear']
    .filter((step) => componentOptions!.propsData?.[`${step}Class`])
    .filter((step) => !RegExp(`${step}-?from-?class`, 'i').test(String(context?._self?.$options.render)))
    .map((step) => syntax(`${step}-class`, `Rename the transition's ${step}-class to ${step}-from-class.`))
}

function findingsOn(vnode: VNode): Finding[] {
  const { data = {}, componentInstance: vm } = vnode
  const findings = [...falseAttributes(vnode), ...transitionClasses(vnode), ...routerFindings(vnode)]
  if (data.slot) findings.push(syntax('slot', 'Replace the slot attribute with <template v-slot>.'))
  if (data.inlineTemplate)
    findings.push(syntax('inline-template', 'Move the inline template into its component.'))
  if (vm && data.tag && data.tag !== 'component')
    findings.push(syntax('is', `On <${data.tag}>, write is="vue:name", or use <component>.`))
  if (vm && 'hasMove' in vm && !vnode.componentOptions!.propsData?.tag)
    findings.push(
      syntax('transition-group', 'Give <transition-group> a tag. Vue 3 renders no <span> around it.'),
    )
  return findings
}

/** What the compiler writes for syntax that Vue 3 lacks. */
const compiledSyntax = (): { code: RegExp; finding: Finding }[] => [
  { code: /\b_f\("/, finding: syntax('filter', 'Replace filters in the template with method calls.') },
  {
    code: /\$event\.keyCode\s*!==\s*\d/,
    finding: syntax('keyCode', 'Name the key in the modifier, as in @keyup.enter.'),
  },
  {
    code: /"update:[\w-]+":\s*\[?\s*function\s*\(\$event\)\s*\{\s*(return (_vm\.)?\$set\(|[\w$.]+\s*=\s*\$event\b)/,
    // `@update:name="x = $event"` compiles to the same code, and needs no change.
    finding: { ...syntax('.sync', 'Replace :name.sync with v-model:name.'), blocks: false },
  },
]

const findingsInCode = /* @__PURE__ */ memoize((render: Handler): Finding[] =>
  compiledSyntax()
    .filter(({ code }) => code.test(String(render)))
    .map(({ finding }) => finding),
)

function inspectRenderFunction(vm: Vue2Vm): void {
  const { render, staticRenderFns } = vm.$options
  if (!isFunction(render) || describeInstance(vm).isBuiltIn) return
  if (staticRenderFns) return findingsInCode(render as Handler).forEach((finding) => note(vm, finding))
  // The root's `render: (h) => h(App)` goes with `new Vue()`.
  const takesH = ({ options }: { options: Data }): boolean => options.render === render && render.length > 0
  if (
    vm.$parent &&
    originOf(vm).origin !== 'dependency' &&
    describeInstance(vm).parts.some(takesH) &&
    /^[^(]*\(\s*(h|createElement)\b|^(h|createElement)\s*=>/.test(String(render))
  ) {
    const fix = "Import h from 'vue'. Vue 3 does not pass it to render(), and its props are flat."
    note(vm, { kind: 'removed-option', phase: 'render(h)', fix, blocks: true })
  }
}

const FUNCTIONAL: Finding = {
  kind: 'removed-option',
  phase: 'functional',
  fix: 'Rewrite this functional component as a plain function, or as a normal component.',
  blocks: true,
}

/** Each row goes to the component whose code made `vnode`, which need not be `vm`, in whose tree it is. */
function inspectVnode(vm: Vue2Vm, vnode: VNode): void {
  const { context, fnOptions, data } = vnode
  const author = context?._self
  if (!author || describeInstance(author).isBuiltIn) return
  if (fnOptions && !data?.routerView && fnOptions.name !== 'RouterView')
    noteFunctional(fnOptions, author, FUNCTIONAL)

  // Vue gives `_original` to the context that it makes for a functional component.
  const isFunctional = Object.hasOwnProperty.call(context, '_original')
  for (const finding of findingsOn(vnode)) {
    const functional = isFunctional && functionalOf(context, vm)
    if (functional) noteFunctional(functional, author, finding)
    else if (!isFunctional) note(author, finding)
  }
}

function inspectTree(vm: Vue2Vm): void {
  visitTree(vm._vnode as VNode, (vnode) => attempt(() => inspectVnode(vm, vnode)))
}

export function watchTemplates(Vue: Vue2App): void {
  const inspect = checking(inspectRenderFunction, inspectTree)
  Vue.mixin({ mounted: inspect, updated: inspect })
}
