// Runs in the page. A scene is a component, with `install` for its app and `kit` for components to mount one by one.
import { h } from 'vue'

export const events = []

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** Generated ids are random, or count instances, of which a Vue 3 app has one more: its root. */
const COUNTED =
  /^(id|for|name|aria-(controls|labelledby|describedby|owns|activedescendant)|pc\d+|data-pc-id)$/

function describeAttribute({ name, value }, ids) {
  // Some packages let a slot or an object URL fall through into an attribute.
  if (/^\(\.\.\.args\) =>|blob:/.test(value)) return ` ${name}`
  if (!COUNTED.test(name)) return ` ${name}="${value}"`
  // What matters is which attributes hold the same id.
  if (!ids.includes(value)) ids.push(value)
  return ` ${name.replace(/\d+/, '')}=#${ids.indexOf(value)}`
}

function describe(node, ids = []) {
  if (node.nodeType === 3) return node.data.replace(/\d\d:\d\d:\d\d/, 'the time')
  if (node.nodeType !== 1 || node.localName === 'script') return ''
  const attributes = [...node.attributes]
    .filter(({ name }) => name !== 'data-v-app')
    .map((attribute) => describeAttribute(attribute, ids))
  const state = `${node.value ? ` .value=${node.value}` : ''}${node === document.activeElement ? ' :focus' : ''}`
  return `<${node.localName}${attributes.sort().join('')}${state}>${[...node.childNodes].map((child) => describe(child, ids)).join('')}</>`
}

const nextFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))

/** The DOM may stand still while an animation plays, and change at its end. A spinner's has no end. */
async function animationsEnded() {
  await nextFrames()
  const ending = document
    .getAnimations()
    .filter(({ effect, playState }) => playState === 'running' && effect.getComputedTiming().endTime <= 2500)
  await Promise.allSettled(ending.map(({ finished }) => finished))
  await nextFrames()
}

/** The page, once it has stopped changing. */
async function settledPage(quiet) {
  for (let last, round = 0; ; round++) {
    await animationsEnded()
    const page = describe(document.body)
    if (page === last || round > 12) return page
    last = page
    await sleep(quiet)
  }
}

/** A component may show something else once its image has loaded or failed, which takes as long as the server does. */
const imagesOf = (el) =>
  Promise.allSettled([...el.querySelectorAll('img:not([loading=lazy])')].map((image) => image.decode()))

export function start({ default: Scene, install, kit = {}, Frame = 'div' }, show) {
  const main = document.querySelector('main')
  let errors = events
  const onError = (error) => void errors.push(`error: ${error?.message}`)
  addEventListener('error', ({ error }) => error && onError(error))
  addEventListener('unhandledrejection', ({ reason }) => onError(reason))
  const hide = show(Scene, install, main, onError)

  globalThis.record = async () => {
    const page = await settledPage(500)
    return [JSON.stringify(events.splice(0)), page]
  }

  globalThis.mountKit = async () => {
    hide()
    const results = {}
    const isComponent = ([name, value]) => /^[A-Z]/.test(name) && (value?.setup || value?.render)
    for (const [name, component] of Object.entries(kit).filter(isComponent)) {
      errors = []
      const content = () => [h(component, null, () => [h('span', 'Text')])]
      const el = main.appendChild(document.createElement('div'))
      try {
        const hideOne = show({ render: () => h(Frame, null, { default: content }) }, install, el, onError)
        await nextFrames()
        await imagesOf(el)
        await sleep(60)
        results[name] = { html: describe(el), errors }
        hideOne()
      } catch (error) {
        results[name] = { errors: [...errors, error.message] }
      }
      el.remove()
      await sleep(0)
    }
    return results
  }
}
