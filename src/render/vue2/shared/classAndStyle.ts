import { isArray, isRecord, isString, type Data } from './values'

/** Any form of `class` as one string. */
export function normalizeClass(value: unknown): string {
  if (isString(value)) return value.trim()
  let names = ''
  if (isArray(value)) {
    for (const item of value) {
      const name = normalizeClass(item)
      if (name) names += ` ${name}`
    }
  } else if (isRecord(value)) {
    for (const name in value) if (value[name]) names += ` ${name}`
  }
  return names.trim()
}

/** A list of styles as one object. A string or an object stays as it is. */
export function normalizeStyle(value: unknown): Data | string | undefined {
  if (!isArray(value)) return isString(value) || isRecord(value) ? value : undefined
  const style: Data = {}
  for (const item of value) {
    const part = (isString(item) ? parseStyle(item) : normalizeStyle(item)) as Data | undefined
    for (const name in part) style[name] = part[name]
  }
  return style
}

export function parseStyle(text: string): Data {
  const style: Data = {}
  // A semicolon inside brackets, as in a data URL, ends nothing.
  for (const declaration of text.replace(/\/\*[^]*?\*\//g, '').split(/;(?![^(]*\))/)) {
    const colon = declaration.indexOf(':')
    const value = declaration.slice(colon + 1)
    if (colon !== -1 && value) style[declaration.slice(0, colon).trim()] = value.trim()
  }
  return style
}

/** Normalizes the `class` and `style` of `props`, in place. */
export function normalizeProps(props: Data | null): Data | null {
  if (props?.class && !isString(props.class)) props.class = normalizeClass(props.class)
  if (props?.style) props.style = normalizeStyle(props.style)
  return props ?? null
}
