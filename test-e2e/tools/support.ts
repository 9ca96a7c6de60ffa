// A 2.7 app with the tools that such apps have. Its folder `src/new` has moved.
import { createApp } from '../support/apps'
import { VUE2, VUE3 } from '../support/setUps'

export const OPTIONS = "{ vue3: { files: ['src/new'] } }"

export const appWith = (tools, files) =>
  createApp(
    {
      dependencies: { vue: VUE2, '@vue/compiler-sfc': VUE3, typescript: '5.8', ...tools },
      npmFlags: ['--legacy-peer-deps'],
    },
    {
      'src/main.js':
        "import Vue from 'vue'\nimport App from './App.vue'\nnew Vue({ render: (h) => h(App) }).$mount('#app')",
      ...files,
    },
  )

/** An old file that shows `source`, and then `new/Page.vue`. */
export const oldApp = (source = '', more = '') => `<script>import Page from './new/Page.vue'
  export default { components: { Page } }</script><template><main>${source}<Page /></main></template>${more}`

export const WITH_IMPORTED_TYPE = {
  'src/new/props.ts': 'export interface Props { name?: string }',
  'src/new/Typed.vue': `<script setup lang="ts">import type { Props } from './props'
    defineProps<Props>()</script><template><b>{{ name }}</b><b>!</b></template>`,
}
