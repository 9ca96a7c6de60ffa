// Both majors' rules for the names of props and events.
export const camelize = (name: string): string => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())

export const hyphenate = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()
