// `onRemoved`: the moment at which an unmounted component's element has left the document.
export { onRemoved } from './onRemoved'
