import { unsupportedError } from '../shared/unsupported'

/** It can be imported, as many packages do. To render it is an error. */
export const Suspense = {
  name: 'Suspense',
  __isSuspense: true,
  render: (): null => null,
  setup(): never {
    throw unsupportedError('<Suspense>', 'Use defineAsyncComponent() with a loadingComponent, or v-if.')
  },
}
