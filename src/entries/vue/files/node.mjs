// In Node, `import` and `require` must share one renderer.
export * from './index.cjs'
