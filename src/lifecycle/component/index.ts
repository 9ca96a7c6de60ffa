export { defineComponent } from './defineComponent'
export { withLockstep } from './withLockstep'
