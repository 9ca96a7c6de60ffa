// The same as namespace.mjs. webpack 4 cannot import from Vue 2 in a file of that extension.
export * from 'vue'
export * from './empty.cjs'
