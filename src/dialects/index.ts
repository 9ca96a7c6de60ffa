// How each major spells props, listeners, models and slots. The plugin and both directions of the border translate with these.
export * from './assets'
export * from './directives'
export * from './toVue2'
export * from './toVue3'
export * from './routeGuards'
export * from './routeRecords'
export * from './routerView'
export * from './placeholder'
