// The entry is imported by its public name, so that an app has one border whichever build it gets.
import { __automatic } from 'vue-lockstep/vue2'
import type * as functions from '../vue2/automatic'

export const automatic = __automatic as typeof functions
