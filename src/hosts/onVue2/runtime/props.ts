import { isFunction, type Data, type Handler } from '../../../internals/utils'

/**
 * Vue calls a default as a factory unless the prop's type is `Function` itself. A server may run the app in a context of
 * its own, whose `Function` is another object, so the type is told by its name.
 */
export const wrapResolvePropValue =
  (resolvePropValue: Handler): Handler =>
  (options, props, key, value, instance, isAbsent) => {
    const prop =
      value === undefined ? (options as Record<string, Data | undefined>)[key as string] : undefined
    if (isFunction(prop?.type) && prop.type.name === 'Function') prop.skipFactory = true
    return resolvePropValue(options, props, key, value, instance, isAbsent)
  }
