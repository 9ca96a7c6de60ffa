import { spawnSync } from 'node:child_process'

const isMoved = (error) => error.startsWith('src/orders/')

for (const major of [2, 3]) {
  const command = `npx vue-tsc --noEmit --pretty false --project tsconfig.vue${major}.json`
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' })
  const errors = stdout.split(/^(?=\S)/m).filter(Boolean)
  const own = errors.filter((error) => !error.startsWith('src/') || isMoved(error) === (major === 3))
  process.stdout.write(own.join('') + stderr)
  if (own.length || (status && !errors.length)) process.exitCode = 1
}
