import { afterAll, beforeEach } from 'vitest'
import { closeBrowser } from './browser'

// The tools that the tests run must behave as they do for a user, and not as they do under vitest or `npm run`.
const NOT_A_USERS =
  /^(NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL|VITEST.*|npm_(package|lifecycle|config_local).*)$/i

function cleanEnvironment() {
  for (const name of Object.keys(process.env)) if (NOT_A_USERS.test(name)) delete process.env[name]
}

cleanEnvironment()
// Installs and builds spend much of their time on garbage that a larger young generation never has to copy.
process.env.NODE_OPTIONS = '--max-semi-space-size=64'
// A build of Vite's sets `NODE_ENV` in the process that runs it.
beforeEach(cleanEnvironment)
afterAll(closeBrowser)
