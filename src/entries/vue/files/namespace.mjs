// What the indirect builds read Vue through. No bundler can know the exports of a CommonJS
// module, so none can complain that Vue 2.7 lacks one of Vue 3's names.
export * from 'vue'
export * from './empty.cjs'
