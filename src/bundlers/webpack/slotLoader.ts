// A loader that marks each slot of a compiled template with whether it takes props.
import { markSlots } from '../templates'

interface LoaderContext {
  callback(error: null, code: string, map: unknown): void
}

export default function slotLoader(this: LoaderContext, code: string, map: unknown): void {
  this.callback(null, markSlots(code) ?? code, map)
}
