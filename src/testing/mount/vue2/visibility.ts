// Test Utils 1 reads only an element's own `style`. Test Utils 2 also counts what stylesheets give it.

function hidesItself(element: Element): boolean {
  const { display, visibility, opacity } = getComputedStyle(element)
  const isStyledAway = display === 'none' || opacity === '0' || ['hidden', 'collapse'].includes(visibility)
  return isStyledAway || element.matches('[hidden], details:not([open])')
}

export function isVisible(node: Node): boolean {
  if (!(node instanceof Element) || hidesItself(node)) return false
  return !node.parentElement || isVisible(node.parentElement)
}
