// Tries the packed package under Vite's and webpack's dev servers, which add hooks of their own to every file.
// Arguments, if any, pick rows by their start: `npm run test:dev-servers -- Vite`.
import { launchChromium } from '../lib/browser.mjs'
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox, pack } from '../lib/sandbox.mjs'
import { checkGuests } from './guests.mjs'
import { checkHotReload } from './hot-reload.mjs'
import { checkReport } from './report.mjs'
import { SERVERS } from './servers.mjs'

const wanted = process.argv.slice(2)
const sandbox = createSandbox()
const checklist = createChecklist()
const context = { sandbox, tarball: pack(sandbox), browser: await launchChromium() }
try {
  for (const server of SERVERS) {
    const title = `${server.name}, Vue ${server.vue}`
    if (wanted.length && !wanted.some((start) => title.startsWith(start))) continue
    const verifyEqual = (name, ...values) => checklist.verifyEqual(`${title}: ${name}`, ...values)
    await checkHotReload(context, server, verifyEqual)
    if (server.vue >= '3') continue
    await checkReport(context, server, verifyEqual)
    await checkGuests(context, server, verifyEqual)
  }
} finally {
  await context.browser.close()
}
checklist.finish()
