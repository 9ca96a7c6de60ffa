// Runs as each worker starts. Vite redirects only the modules that it transforms;
// dependencies are loaded by Node, which has to be told as well.
import { register } from 'node:module'
import { redirectRequire } from '../../internals/redirectRequire'
import { REDIRECTS_VARIABLE, type Redirects } from '../../internals/redirects'

const { loader, redirects } = JSON.parse(process.env[REDIRECTS_VARIABLE]!) as {
  loader: string
  redirects: Redirects
}
// Without isolation, one worker runs this file many times.
if (redirectRequire(redirects)) register(loader, { data: redirects })
