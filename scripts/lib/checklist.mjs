/** Prints each check as it is made. `finish` prints the count, and fails the process if any failed. */
export function createChecklist() {
  const counts = { passed: 0, failed: 0 }
  return {
    verify(isMet, text) {
      counts[isMet ? 'passed' : 'failed']++
      console.log(`${isMet ? 'ok  ' : 'FAIL'} ${text}`)
    },
    finish() {
      console.log(`${counts.passed} passed, ${counts.failed} failed`)
      if (counts.failed || !counts.passed) process.exitCode = 1
    },
  }
}
