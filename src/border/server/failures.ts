// On the server, the host throws an error that no handler takes, so that the render fails.
import { normalizeErrorInfo } from '../../lifecycle/hooks'

let depth = 0

/** Runs a step of the render that calls a guest's code. */
export function renderStep<Result>(step: () => Result): Result {
  depth++
  try {
    return step()
  } finally {
    depth--
  }
}

/**
 * Whether an error of a guest's that is thrown now reaches the render. Nothing waits for the promise in which Vue 3
 * handles the rejection of a hook, so a throw there would end the process.
 */
export const canFailRender = (info: string): boolean =>
  depth > 0 || /^(setup function|async component loader)$/.test(normalizeErrorInfo(info))
