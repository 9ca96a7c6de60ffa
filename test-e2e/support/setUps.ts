// The apps that several tests share. See `createApp`.
import { read } from './files'

const { devDependencies: checkout } = JSON.parse(read('package.json'))

/** The newest release of each major, as the checkout has it. */
export const VUE2 = checkout.vue2.replace('npm:vue@', '')
export const VUE3 = checkout.vue
/** The release candidate of the next minor. */
export const VUE_NEXT = '3.6.0-rc.9'

export const bare = (vue) => ({ dependencies: { vue } })

export const VITE = {
  2: {
    manifest: { type: 'module' },
    dependencies: {
      vue: VUE2,
      vite: '6',
      '@vitejs/plugin-vue2': '2.3.4',
      'element-ui': '2.15.14',
      'vue-router': '3.6.5',
      pinia: '2.3.1',
    },
  },
  3: {
    manifest: { type: 'module' },
    dependencies: { vue: VUE3, vite: '8.4.4', '@vitejs/plugin-vue': '6.1.2' },
  },
}

export const viteConfig = (major) =>
  `import vue from '@vitejs/plugin-vue${major === 2 ? 2 : ''}'\nexport default { plugins: [vue()] }`

const WEBPACK_TOOLS = {
  webpack: '5.114.1',
  'webpack-cli': '5',
  'webpack-dev-server': '5',
  'css-loader': '6',
  'vue-style-loader': '4',
}

export const WEBPACK = {
  2: {
    dependencies: {
      vue: VUE2,
      ...WEBPACK_TOOLS,
      'vue-loader': '15',
      'element-ui': '2.15.14',
      'vue-router': '3.6.5',
    },
  },
  3: { dependencies: { vue: VUE3, ...WEBPACK_TOOLS, 'vue-loader': '17' } },
}

export const vueCli = (version, dependencies, browser = 'last 2 chrome versions') => ({
  manifest: { babel: { presets: ['@vue/cli-plugin-babel/preset'] }, browserslist: [browser] },
  dependencies: {
    '@vue/cli-service': version,
    '@vue/cli-plugin-babel': version,
    'core-js': '3',
    ...dependencies,
  },
})

export const VUE_CLI_4 = vueCli(
  '4.5.19',
  {
    vue: VUE2,
    'vue-template-compiler': VUE2,
    'element-ui': '2.15.14',
    'vue-router': '3.6.5',
    pinia: '2.0.36',
  },
  // webpack 4 needs Babel to lower the app's syntax.
  'chrome 70',
)

/** The plugins of Vue CLI 4 still hash with MD4. */
export const LEGACY_OPENSSL = { NODE_OPTIONS: `${process.env.NODE_OPTIONS} --openssl-legacy-provider` }

export const vueTsc = (vue) => ({ dependencies: { vue, 'vue-tsc': '2.2.12', typescript: '5.8' } })

/** Both Vues beside `packages`, whose peer ranges each allow only one of them. */
export const withBothVues = (packages) => ({
  dependencies: { ...packages, vue: VUE3, vue2: checkout.vue2 },
  npmFlags: ['--legacy-peer-deps', '--ignore-scripts'],
})
