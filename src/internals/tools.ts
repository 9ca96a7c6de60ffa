// The tools that an entry loads or plugs into, and the releases of each that work.
// Each row is an export of its own, so that an app's bundle has only those that it uses.

export interface Tool {
  /** What an error calls it. */
  name: string
  /** The first release that works. */
  lowest: string
  /** Whether only that line of releases will do, because the next one is for the other major of Vue. */
  isOnlyLine?: boolean
  /** The command that installs a release that works. */
  fix: string
}

/** Before 2.29, `resolveId` gets no options. */
export const ROLLUP: Tool = { name: 'Rollup', lowest: '2.29', fix: 'npm install --save-dev rollup@4' }

/** Before 1.5, `resolveId` cannot return an object. */
export const ROLLUP_FOR_LIBRARY: Tool = {
  name: 'Rollup',
  lowest: '1.5',
  fix: 'npm install --save-dev rollup@4',
}

/** webpack 3 has no `compiler.hooks`. */
export const WEBPACK: Tool = { name: 'webpack', lowest: '4', fix: 'npm install --save-dev webpack@5' }

/** Before 1.0, `beforeResolve` is not told who makes a request, or cannot change it. */
export const RSPACK: Tool = { name: 'Rspack', lowest: '1', fix: 'npm install --save-dev @rspack/core@1' }

/** Before 0.14.46, `transform` rejects the option `supported`. */
export const ESBUILD: Tool = {
  name: 'esbuild',
  lowest: '0.14.46',
  fix: 'npm install --save-dev esbuild@latest',
}

/** Before 17.1, each of its modules requires `vue/compiler-sfc` itself, and gets Vue 2's. */
export const VUE_LOADER: Tool = {
  name: 'vue-loader',
  lowest: '17.1',
  fix: 'npm install --save-dev vue-loader17@npm:vue-loader@17',
}

/** npm checks the plugin's peer range against the app's Vue 2.7, unless it has the override. */
export const PLUGIN_VUE: Tool = {
  name: '@vitejs/plugin-vue',
  lowest: '4',
  fix: "npm pkg set 'overrides[@vitejs/plugin-vue].vue=$vue' && npm install --save-dev @vitejs/plugin-vue@latest",
}

/** The last line of releases for Vue 2. */
export const VUE_LOADER_15: Tool = {
  name: 'vue-loader',
  lowest: '15.11',
  isOnlyLine: true,
  fix: 'npm install --save-dev vue-loader15@npm:vue-loader@15',
}

export const PLUGIN_VUE2: Tool = {
  name: '@vitejs/plugin-vue2',
  lowest: '2',
  fix: "npm pkg set 'overrides[@vitejs/plugin-vue2].vue=$vue' && npm install --save-dev @vitejs/plugin-vue2@latest",
}

export const PLUGIN_VUE2_JSX: Tool = {
  name: '@vitejs/plugin-vue2-jsx',
  lowest: '1',
  fix: 'npm install --save-dev @vitejs/plugin-vue2-jsx@latest',
}

export const JSX_FOR_VUE2: Tool = {
  name: '@vue/babel-preset-jsx',
  lowest: '1',
  fix: 'npm install --save-dev @vue/babel-preset-jsx@1',
}

export const VUE_FOR_OLD_FILES: Tool = { name: 'vue', lowest: '3.5', fix: 'npm install vue@3' }

/** Vue 2.7 installs a compiler of its own under this name. */
export const COMPILER_SFC: Tool = {
  name: '@vue/compiler-sfc',
  lowest: '3',
  fix: 'npm install --save-dev @vue/compiler-sfc@3',
}

export const JSX_FOR_VUE3: Tool = {
  name: '@vue/babel-plugin-jsx',
  lowest: '1',
  fix: 'npm install --save-dev @vue/babel-plugin-jsx@1',
}

/** Before 24.1, a resolver gets no `defaultResolver`. */
export const JEST: Tool = { name: 'Jest', lowest: '24.1', fix: 'npm install --save-dev jest@29' }

/** Before 27, these three take other arguments. */
export const BABEL_JEST: Tool = {
  name: 'babel-jest',
  lowest: '27',
  fix: 'npm install --save-dev babel-jest@29',
}
export const VUE2_JEST: Tool = {
  name: '@vue/vue2-jest',
  lowest: '27',
  fix: 'npm install --save-dev @vue/vue2-jest@29',
}
export const VUE3_JEST: Tool = {
  name: '@vue/vue3-jest',
  lowest: '27',
  fix: "npm pkg set 'overrides[@vue/vue3-jest].vue=$vue' && npm install --save-dev @vue/vue3-jest@29",
}

/** Before 3.2, vitest has no `projects`, and fails to pass them to its workers. */
export const VITEST: Tool = { name: 'vitest', lowest: '3.2', fix: 'npm install --save-dev vitest@4' }

export const TEST_UTILS_1: Tool = {
  name: '@vue/test-utils',
  lowest: '1',
  isOnlyLine: true,
  fix: 'npm install --save-dev @vue/test-utils@1',
}

export const TEST_UTILS_2: Tool = {
  name: '@vue/test-utils',
  lowest: '2',
  fix: 'npm install --save-dev @vue/test-utils@2',
}

export const VUE_3: Tool = { name: 'vue', lowest: '3', isOnlyLine: true, fix: 'npm install vue@3' }

export const TEMPLATE_COMPILER: Tool = {
  name: 'vue-template-compiler',
  lowest: '2',
  isOnlyLine: true,
  fix: 'npm install --save-dev vue-template-compiler@2.7',
}

/** Vue 2 beside Vue 3. */
export const VUE_2: Tool = {
  name: 'vue2',
  lowest: '2.7',
  isOnlyLine: true,
  fix: 'npm install vue2@npm:vue@2.7',
}

export const SERVER_RENDERER: Tool = {
  name: 'vue-server-renderer',
  lowest: '2.7',
  isOnlyLine: true,
  fix: 'npm install vue-server-renderer@2.7',
}

/** `version` is undefined for a tool that is not installed. */
export function accepts({ lowest, isOnlyLine }: Tool, version: string | undefined): boolean {
  if (!version) return false
  if (isOnlyLine) return version.startsWith(`${lowest}.`)
  return version.localeCompare(lowest, 'en', { numeric: true }) >= 0
}

export const releasesOf = ({ lowest, isOnlyLine }: Tool): string =>
  isOnlyLine ? `${lowest}.x` : `${lowest} or later`

/** `user` is the function or the option that needs the tool. */
export function toolError(user: string, tool: Tool, version: string | undefined): Error {
  const found = version ? `this is ${version}` : 'it is not installed'
  return new Error(
    `[vue-lockstep] ${user} needs ${tool.name} ${releasesOf(tool)}, and ${found}. Run: ${tool.fix}`,
  )
}

export function checkTool(user: string, tool: Tool, version: string | undefined): void {
  if (!accepts(tool, version)) throw toolError(user, tool, version)
}
