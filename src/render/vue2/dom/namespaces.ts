import type { Data } from '../shared/values'

export const SVG = 'http://www.w3.org/2000/svg'
export const MATH = 'http://www.w3.org/1998/Math/MathML'
export const XLINK = 'http://www.w3.org/1999/xlink'

/** The namespace that the children of `container` are in, unless that is HTML's. */
export function namespaceWithin(container: Node): string | undefined {
  const parent = container as Element
  const namespace = parent.namespaceURI
  if (namespace === SVG) return parent.localName === 'foreignObject' ? undefined : SVG
  if (namespace !== MATH) return undefined
  return parent.getAttribute('encoding')?.includes('html') ? undefined : MATH
}

export function createElement(tag: string, props: Data | null, container: Node): Element {
  const namespace = tag === 'svg' ? SVG : tag === 'math' ? MATH : namespaceWithin(container)
  if (namespace) {
    const el = document.createElementNS(namespace, tag)
    // Children are made ahead of attributes, and this one decides their namespace.
    if (tag === 'annotation-xml' && props?.encoding) el.setAttribute('encoding', props.encoding as string)
    return el
  }
  const el = props?.is ? document.createElement(tag, { is: props.is as string }) : document.createElement(tag)
  // Or the first option would be selected as it is inserted.
  if (tag === 'select' && props?.multiple != null) el.setAttribute('multiple', props.multiple as string)
  return el
}

/** A parent for nodes that are not in the page, in which they get the given namespace. */
export const createHolder = (namespace?: string): Element =>
  namespace
    ? document.createElementNS(namespace, namespace === SVG ? 'svg' : 'math')
    : document.createElement('div')
