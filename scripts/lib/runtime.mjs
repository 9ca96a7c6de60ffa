// Renders and mounts on either major, in Vue 3's terms, with nothing of the layer.
// The specs, the demo, the benchmark and the playground all drive Vue through this.

/** @param Vue The exports of either major. */
export function createRuntime(Vue) {
  const isVue2 = Vue.version < '3'
  const major = isVue2 ? vue2(Vue, Vue.default || Vue) : vue3(Vue)
  return { Vue, isVue2, version: Vue.version, ...major }
}

function vue3(Vue) {
  const h = (type, props, children) =>
    Vue.h(type, props, children && typeof type !== 'string' ? () => children : children)
  return {
    h,
    keepAlive: (child, props) => h(Vue.KeepAlive, props, [child]),
    createApp(root) {
      const app = Vue.createApp(root)
      return {
        host: app,
        onError: (handler) => (app.config.errorHandler = handler),
        mount: (container) => app.mount(container),
        unmount: () => app.unmount(),
      }
    },
  }
}

function vue2({ h: createElement }, Vue) {
  function h(type, props, children) {
    const { key, ref, class: className, style, ...rest } = props || {}
    const data = { key, ref, class: className, style }
    for (const name in rest) {
      if (/^on[A-Z]/.test(name)) (data.on ||= {})[name[2].toLowerCase() + name.slice(3)] = rest[name]
      else (data.attrs ||= {})[name] = rest[name]
    }
    return createElement(type, props ? data : undefined, children)
  }
  return {
    h,
    keepAlive: (child, props) => h('keep-alive', props, [child]),
    createApp(root) {
      // A Vue of the app's own, so that plugins and global mixins stay in it.
      const host = Vue.extend()
      host.options._base = host
      for (const key of ['config', 'util', 'version', 'set', 'delete', 'observable', 'nextTick'])
        host[key] = Vue[key]
      let vm
      return {
        host,
        onError: (handler) => (Vue.config.errorHandler = handler),
        mount(container) {
          vm = typeof root === 'function' ? new root() : new host(root)
          return vm.$mount(container.appendChild(container.ownerDocument.createElement('div')))
        },
        unmount() {
          vm.$destroy()
          vm.$el.remove()
        },
      }
    },
  }
}
