// Writes the template of a program's component. The same text is valid in both majors.

const attribute = (name, value) => (value ? ` ${name}="${value}"` : '')

const TRANSITION = (id) =>
  `<transition :css="false" @enter="(el, done) => play('enter', ${id}, el, done)" @leave="(el, done) => play('leave', ${id}, el, done)">`

/**
 * `register(component, scope)` gives the tag of a child. In `scope`, `id` is an expression that differs for each
 * instance of this place, and `hasUser` says whether a `v-if` above guards `store.user`.
 */
export function templateOf(component, register, hasUser) {
  let count = 0
  const next = ({ id }) => `${id} + '.${++count}'`
  const children = (nodes = [], scope) => nodes.map((node) => WRITERS[node.kind](node, scope)).join('')
  const within = (node, scope) => ({ ...scope, hasUser: scope.hasUser || node.if === 'user' })
  const inList = (scope) => ({
    ...scope,
    id: `${scope.id} + '#' + item${++count}`,
    item: `item${count}`,
    isInList: true,
  })
  const list = ({ item }) => ` v-for="${item} in store.list" :key="${item}"`

  function common(node, id, scope) {
    return [
      attribute('v-if', node.if && `store.${node.if}`),
      attribute('v-show', node.show && `store.${node.show}`),
      attribute(':class', node.class && `{ on${count}: store.${node.class} }`),
      attribute('ref', node.ref && !scope.isInSlotWithProps && `ref${count}`),
      attribute('v-mark', node.directive && id),
    ].join('')
  }

  const TEXTS = { text: 'store.text', own: 'own', injected: 'injected', model: 'model', list: 'items.join()' }

  const WRITERS = {
    text: ({ reads }, scope) => `{{ ${TEXTS[reads] ?? (scope.hasUser ? 'store.user.name' : "'-'")} }}`,
    outlet: ({ name, if: flag }) =>
      `<slot name="${name}" :n="own" :at="id + '@${++count}'"${attribute('v-if', flag && `store.${flag}`)}>(${name})</slot>`,

    element(node, outer) {
      const scope = node.for ? inList(outer) : outer
      const id = next(scope)
      // The majors disagree on `v-if` beside `v-for`.
      const attributes = node.for
        ? list(scope) + common({ ...node, if: undefined }, id, scope)
        : common(node, id, scope)
      const html = `<section${attributes}>${children(node.children, node.for ? scope : within(node, scope))}</section>`
      return node.transition && !node.for ? `${TRANSITION(id)}${html}</transition>` : html
    },

    use(given, outer) {
      const isList = given.around === 'for'
      const node = isList ? { ...given, if: undefined } : given
      const scope = within(node, isList ? inList(outer) : outer)
      const id = next(scope)
      const tag = register(node.component, scope.hasUser, node.around === 'async')
      const attributes = `${isList ? list(scope) : ''}${common(node, id, scope)} :id="${id}" :items="store.list"${attribute('v-model', node.model && 'own')}`
      const html = `<${tag}${attributes}>${slots(node, scope)}</${tag}>`
      if (node.around === 'transition') return `${TRANSITION(id)}${html}</transition>`
      return node.around === 'keep-alive' ? `<keep-alive>${html}</keep-alive>` : html
    },

    pages({ flag, pages, transition }, scope) {
      const id = next(scope)
      const [one, other] = pages.map((page) => register(page, scope.hasUser))
      const page = `<component :is="store.${flag} ? '${one}' : '${other}'" :id="${id} + (store.${flag} ? 'a' : 'b')" :items="store.list" />`
      const html = `<keep-alive>${page}</keep-alive>`
      return transition ? `${TRANSITION(id)}${html}</transition>` : html
    },
  }

  function slots({ slots: given, isScoped }, scope) {
    return Object.entries(given)
      .filter(([, nodes]) => nodes?.length)
      .map(([name, nodes], _, all) => {
        if (!isScoped)
          return name === 'default' && all.length === 1
            ? children(nodes, scope)
            : `<template #${name}>${children(nodes, scope)}</template>`
        const props = `slot${++count}`
        const inner = { ...scope, id: `${scope.id} + ${props}.at`, isInSlotWithProps: true }
        return `<template #${name}="${props}">{{ ${props}.n }}${children(nodes, inner)}</template>`
      })
      .join('')
  }

  const scope = { id: 'id', hasUser }
  const { root, flag, body, innerMajor, throwsIn } = component
  const content = `<button @click="click" />{{ check() }}${children(body, scope)}`
  const own = `class="own" :class="{ odd: own % 2 }"${attribute('v-fail', throwsIn === 'directive' && 'id')}`
  if (root === 'swap') return `<p v-if="store.${flag}" ${own}>${content}</p><b v-else>{{ store.text }}</b>`
  if (root === 'optional') return `<p v-if="store.${flag}" ${own}>${content}</p>`
  if (root === 'transition')
    return `${TRANSITION('id')}<p v-if="store.${flag}" ${own}>${content}</p></transition>`
  if (root === 'element') return `<p ${own}>${content}</p>`
  const inner = {
    major: innerMajor,
    root: body.length % 2 ? 'swap' : 'element',
    flag,
    body: [{ kind: 'outlet', name: 'default' }],
  }
  const tag = register(inner, hasUser)
  return `<${tag} :id="id + '^'" :items="items" :class="{ outer: own % 2 }">${content}</${tag}>`
}
