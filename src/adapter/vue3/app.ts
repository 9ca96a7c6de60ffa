import { chainOf } from '../names'
import type { Options, Vm } from '../types'

/** Every options object that went into the instance, global mixins first. */
export const fullChain = ({ $: instance }: Vm): Options[] =>
  [...instance.appContext.mixins, instance.type].flatMap(chainOf)
