// Measures what each entry adds to a production bundle. docs/figures.md has the method.
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox } from '../lib/sandbox.mjs'
import { checkMainEntry } from './main.mjs'
import { checkRenderEntry } from './render.mjs'
import { checkTimingEntry } from './timing.mjs'
import { checkVue2Entry } from './vue2.mjs'

const sandbox = createSandbox()
const { verify, finish } = createChecklist()
await checkMainEntry(sandbox.root, verify)
await checkRenderEntry(sandbox, verify)
await checkTimingEntry(sandbox, verify)
await checkVue2Entry(sandbox, verify)
finish()
