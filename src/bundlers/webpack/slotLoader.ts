import { markSlots } from '../templates'

interface LoaderContext {
  callback(error: null, code: string, map: unknown): void
}

export default function slotLoader(this: LoaderContext, code: string, map: unknown): void {
  this.callback(null, markSlots(code) ?? code, map)
}
