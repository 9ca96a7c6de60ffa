// Builds the example combobox once, as its own `npm run build` does, and serves that to both Vues.
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { lockstep } from 'vue-lockstep/vite'

const NAME = 'lockstep-combobox'

async function buildLibrary() {
  const [{ output }] = await build({
    root: fileURLToPath(new URL('../examples/combobox', import.meta.url)),
    configFile: false,
    logLevel: 'warn',
    plugins: [vue(), lockstep()],
    build: { write: false, lib: { entry: 'src/index.ts', formats: ['es'] } },
  })
  const { code } = output.find(({ type }) => type === 'chunk')
  const { source } = output.find(({ fileName }) => fileName.endsWith('.css'))
  return `${code}\ndocument.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(source)}`
}

let built

export const exampleLibrary = {
  name: 'example-library',
  resolveId: (specifier) =>
    specifier === NAME ? `/${NAME}.js` : specifier.startsWith(`/${NAME}.js`) ? specifier : null,
  load: (id) => (id.startsWith(`/${NAME}.js`) ? (built ??= buildLibrary()) : null),
}
