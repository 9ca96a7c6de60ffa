import { BaseSequencer } from 'vitest/node'

/** These take the longest. Started last, one of them would run alone at the end. */
const SLOWEST_FIRST = ['/matrix/', '/stages/', '/ecosystem/', '/kits/', '/nuxt', '/package/git']

class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const rankOf = ({ moduleId }) => [...SLOWEST_FIRST, ''].findIndex((part) => moduleId.includes(part))
    return files.toSorted((a, b) => rankOf(a) - rankOf(b))
  }
}

export default {
  test: {
    include: ['test-e2e/**/*.spec.ts'],
    globalSetup: 'test-e2e/support/pack.ts',
    setupFiles: 'test-e2e/support/setup.ts',
    sequence: { sequencer: SlowestFirst },
    // One more than the two cores of CI, since a test often waits for a server or for a transition.
    maxWorkers: 3,
    testTimeout: 15 * 60_000,
    hookTimeout: 15 * 60_000,
    reporters: 'verbose',
  },
}
