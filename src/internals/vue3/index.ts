export * from './instance'
export * from './runner'
