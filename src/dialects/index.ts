// How each major spells props, listeners, models and slots. Both directions of the border translate with these.
export * from './assets'
export * from './toVue2'
export * from './toVue3'
