// Vuex 4 has types, and does not list them in its `exports`.
declare module 'vuex' {
  const Vuex: { Store: new (options: object) => { replaceState(state: object): void } }
  export default Vuex
}
