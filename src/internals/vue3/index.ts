export * from './instance'
export * from './runner'
export * from './vapor'
