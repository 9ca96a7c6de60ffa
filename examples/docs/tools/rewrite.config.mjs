import vue from 'eslint-plugin-vue'

const deprecated = Object.keys(vue.rules).filter((name) => name.startsWith('no-deprecated-'))
const others = ['no-lone-template', 'no-use-v-if-with-v-for', 'no-v-for-template-key-on-child']
const rules = [...deprecated, ...others, 'require-explicit-emits', 'require-slots-as-functions']

export default [
  ...vue.configs['flat/base'],
  {
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: {
      ...Object.fromEntries(rules.map((name) => [`vue/${name}`, 'error'])),
      // A component of Vue 2's still needs `.native`.
      'vue/no-deprecated-v-on-native-modifier': 'off',
    },
  },
]
