export * from '@vue/reactivity'
