// `vue-lockstep/jest`
export { createResolver, type ResolverOptions } from './resolver'
export { createTransformer, type Transformer } from './transformer'
