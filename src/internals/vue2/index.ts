export * from './errors'
export * from './instance'
export * from './runner'
