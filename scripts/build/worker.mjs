// Builds one list of bundles.mjs. Any warning fails the build.
import { workerData } from 'node:worker_threads'
import { rollup } from 'rollup'
import * as lists from './bundles.mjs'
import { isExpectedWarning } from './guest-copies.mjs'

function onwarn(warning) {
  if (!isExpectedWarning(warning)) throw new Error(warning.message)
}

for (const { output, ...input } of lists[workerData]) {
  const bundle = await rollup({ ...input, onwarn })
  await Promise.all([output].flat().map((each) => bundle.write(each)))
  await bundle.close()
}
