/** Whether a click on a link is the browser's to follow, or has been dealt with. */
export const isForBrowser = (event: MouseEvent): boolean =>
  event.metaKey ||
  event.altKey ||
  event.ctrlKey ||
  event.shiftKey ||
  !!event.button ||
  event.defaultPrevented ||
  (event.currentTarget as Element | null)?.getAttribute?.('target') === '_blank'
