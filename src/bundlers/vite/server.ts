import type { Guests } from '../guests'

interface Statement {
  source?: { value: string; start: number; end: number } | null
}

/** On the server, Vite leaves `vue` to Node without asking any plugin. So the imports are changed in the code. */
export function redirectImports(
  context: { parse(code: string): { body: unknown[] } },
  code: string,
  id: string,
  guests: Guests,
): string {
  if (!code.includes('vue')) return code
  const sources = (context.parse(code).body as Statement[]).flatMap(({ source }) => source ?? [])
  return sources.reduceRight(
    (text, { value, start, end }) =>
      text.slice(0, start) + JSON.stringify(guests.redirect(value, id) ?? value) + text.slice(end),
    code,
  )
}
