// On Vue 3 there is no other major to cross over to.
export const toHost = <Component extends object>(component: Component): Component => component

export const fromHost = toHost
