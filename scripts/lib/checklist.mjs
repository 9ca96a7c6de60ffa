import { isDeepStrictEqual } from 'node:util'

const show = (value) => (typeof value === 'string' ? value : JSON.stringify(value))

/** Prints each check as it is made. `finish` prints the count, and fails the process if any failed. */
export function createChecklist() {
  const counts = { passed: 0, failed: 0 }
  function verify(isMet, text) {
    counts[isMet ? 'passed' : 'failed']++
    console.log(`${isMet ? 'ok  ' : 'FAIL'} ${text}`)
  }
  function verifyEqual(name, actual, expected) {
    const isMet = isDeepStrictEqual(actual, expected)
    verify(isMet, isMet ? name : `${name}\n  expected ${show(expected)}\n  but got  ${show(actual)}`)
  }
  /** `action` must not throw; and must give `expected`, if there is one. */
  async function verifyStep(name, action, expected) {
    try {
      const actual = await action()
      if (expected === undefined) verify(true, name)
      else verifyEqual(name, actual, expected)
    } catch (error) {
      verify(false, `${name}\n${error.message}`)
    }
  }
  function finish() {
    console.log(`${counts.passed} passed, ${counts.failed} failed`)
    if (counts.failed || !counts.passed) process.exitCode = 1
  }
  return { verify, verifyEqual, verifyStep, finish }
}
