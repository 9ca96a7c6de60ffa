/** Prints each figure as it is checked. `finish` prints the count, and fails the process if any check failed. */
export function createChecklist() {
  const counts = { passed: 0, failed: 0 }

  function verify(isMet, text) {
    counts[isMet ? 'passed' : 'failed']++
    console.log(`${isMet ? 'ok  ' : 'FAIL'} ${text}`)
  }

  function finish() {
    console.log(`${counts.passed} passed, ${counts.failed} failed`)
    if (counts.failed) process.exitCode = 1
  }

  return { verify, finish }
}
