// A tool that is too old gets one error, which names the fix.
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { runNode } from '../support/commands'
import { VUE2 } from '../support/setUps'

test.each([
  ['webpack', '3.12.0', /needs webpack 4 or later.*npm install/s],
  ['@rspack/core', '0.7.5', /needs Rspack 1 or later.*0\.7\.5.*npm install/s],
])('%s %s', async (tool, version, message) => {
  const build = `const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')
    require('${tool}')({ entry: './build.js', plugins: [new LockstepWebpackPlugin({ packages: [] })] })`
  const app = await createApp({ dependencies: { vue: VUE2, [tool]: version } }, { 'build.js': build })
  await expect(runNode(app, 'build.js')).rejects.toThrow(message)
})
