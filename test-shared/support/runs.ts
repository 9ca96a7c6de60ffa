/** The settings of a property test. `PROGRAMS=10000` gives a long run, and `SEED` another one. */
export const runsOf = (numRuns, seed) => ({
  numRuns: Number(process.env.PROGRAMS || numRuns),
  seed: Number(process.env.SEED || seed),
})
