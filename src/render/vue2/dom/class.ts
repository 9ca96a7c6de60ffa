import { SVG } from './namespaces'

/** An element may have classes that its vnode does not know of, and which a patch must keep. */
export interface ClassedElement extends Element {
  /** Those of running transitions. The host keeps its own in the same field, and so each side keeps the other's. */
  _transitionClasses?: string[]
  /** Those that host components put on their root. */
  _hostClasses?: () => string
}

export function patchClass(el: ClassedElement, own: string | null | undefined): void {
  let value = own
  if (el._transitionClasses?.length || el._hostClasses) {
    value = [own, el._hostClasses?.(), ...(el._transitionClasses ?? [])].filter(Boolean).join(' ') || own
  }
  if (value == null) el.removeAttribute('class')
  else if (el.namespaceURI === SVG) el.setAttribute('class', value)
  else el.className = value
}
