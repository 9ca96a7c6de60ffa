/** The indexes of a longest increasing subsequence of `values`, whose gaps are passed over. */
export function longestIncreasingRun(values: (number | undefined)[]): Set<number> {
  interface Link {
    index: number
    value: number
    previous?: Link
  }
  /** For each length, the subsequence of that length whose last value is the lowest. */
  const runs: Link[] = []
  values.forEach((value, index) => {
    if (value === undefined) return
    let [low, high] = [0, runs.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (runs[middle].value < value) low = middle + 1
      else high = middle
    }
    runs[low] = { index, value, previous: runs[low - 1] }
  })

  const indexes = new Set<number>()
  for (let link: Link | undefined = runs[runs.length - 1]; link; link = link.previous) indexes.add(link.index)
  return indexes
}
