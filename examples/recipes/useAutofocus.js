import { useOnMounted } from 'vue-lockstep'

export function useAutofocus(refName) {
  useOnMounted((instance) => instance.$refs[refName].focus())
}
