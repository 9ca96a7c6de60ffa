// Measures what each entry adds to a production bundle. docs/figures.md has the method.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createChecklist } from './checklist.mjs'
import { checkMainEntry } from './main.mjs'
import { checkRenderEntry } from './render.mjs'
import { checkTimingEntry } from './timing.mjs'
import { checkVue2Entry } from './vue2.mjs'

const folder = mkdtempSync(join(tmpdir(), 'lockstep-'))
process.on('exit', () => rmSync(folder, { recursive: true }))
const { verify, finish } = createChecklist()
await checkMainEntry(folder, verify)
await checkRenderEntry(folder, verify)
await checkTimingEntry(folder, verify)
await checkVue2Entry(folder, verify)
finish()
