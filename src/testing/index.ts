export * from './mount'
export * from './trace'
