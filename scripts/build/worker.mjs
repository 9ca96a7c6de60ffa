// Builds one list of bundles.mjs. Any warning fails the build.
import { workerData } from 'node:worker_threads'
import { rollup } from 'rollup'
import * as lists from './bundles.mjs'

function onwarn({ message }) {
  throw new Error(message)
}

for (const { output, ...input } of lists[workerData]) {
  const bundle = await rollup({ ...input, onwarn })
  await Promise.all([output].flat().map((each) => bundle.write(each)))
  await bundle.close()
}
