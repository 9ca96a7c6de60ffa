const page = (script = '') => `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>${script}`

const vueCli = (version, more) => {
  const tools = { '@vue/cli-service': version, '@vue/cli-plugin-babel': version, 'core-js': '3' }
  return {
    name: `Vue CLI ${version[0]}, on webpack`,
    manifest: {
      babel: { presets: ['@vue/cli-plugin-babel/preset'] },
      browserslist: ['last 2 chrome versions'],
    },
    dependencies: { 2: { ...tools, 'vue-template-compiler': '2.7.16' }, 3: tools },
    files: () => ({ 'public/index.html': page() }),
    config: 'vue.config.js',
    guide: ['### With webpack', '### What to know'],
    build: ['vue-cli-service', ['build']],
    serve: (port) => ['node_modules/.bin/vue-cli-service', 'serve', '--port', port, '--host', '127.0.0.1'],
    env: {},
    ...more?.(tools),
  }
}

/** `dependencies` and `files` are for each major. `guide` is the section of the migration guide that is followed. */
export const TOOLS = [
  {
    name: 'Vite',
    manifest: { type: 'module' },
    dependencies: {
      2: { vite: '6', '@vitejs/plugin-vue2': '2.3.4' },
      3: { vite: '6', '@vitejs/plugin-vue': '6.1.2' },
    },
    files: (major) => ({
      'index.html': page('<script type="module" src="/src/main.js"></script>'),
      'vite.config.js': `import vue from '@vitejs/plugin-vue${major === 2 ? 2 : ''}'\nexport default { plugins: [vue()] }`,
    }),
    config: 'vite.config.js',
    keepsLocalState: true,
    guide: ['### With Vite', '### With webpack'],
    build: ['vite', ['build']],
    serve: (port) => ['node_modules/.bin/vite', '--port', port, '--host', '127.0.0.1'],
    env: {},
  },
  vueCli('5.0.8'),
  vueCli('4.5.19', (tools) => ({
    dependencies: { 2: { ...tools, 'vue-template-compiler': '2.7.16', pinia: '2.0.36' } },
    // webpack 4 needs Babel to lower the syntax, and its plugins still hash with MD4.
    manifest: { babel: { presets: ['@vue/cli-plugin-babel/preset'] }, browserslist: ['chrome 70'] },
    keepsLocalState: true,
    env: { NODE_OPTIONS: '--openssl-legacy-provider' },
  })),
]
