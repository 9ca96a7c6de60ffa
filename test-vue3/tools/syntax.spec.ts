// The syntax that docs/support.md promises for what runs in a page.
import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'acorn'
import { expect, test } from 'vitest'

const inPages = readdirSync('dist', { recursive: true }).filter((file) =>
  /^(index|timing|vue-lockstep|vue[\\/]).*\.[cm]?js$/.test(file),
)

test.each(inPages)('dist/%s', (file) => {
  const ecmaVersion = file.includes('es2019') ? 2019 : 2021
  expect(() =>
    parse(readFileSync(`dist/${file}`, 'utf8'), { ecmaVersion, sourceType: 'module' }),
  ).not.toThrow()
})
