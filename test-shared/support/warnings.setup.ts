// Any warning that a test does not expect fails it.
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { warnings } from './warnings'

beforeEach(() => {
  for (const method of ['warn', 'error']) {
    vi.spyOn(console, method).mockImplementation((...args) => warnings.push(args.map(String).join(' ')))
  }
})

afterEach(() => {
  vi.restoreAllMocks()
  expect(warnings.splice(0), 'warnings that the test did not expect').toEqual([])
})
