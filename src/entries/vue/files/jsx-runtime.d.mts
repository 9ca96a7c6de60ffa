export * from './jsx-runtime.cjs'
