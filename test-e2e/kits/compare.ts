// A kit's examples, written in the templates of the other major, give the same page as on the kit's own Vue.
import { beforeAll, describe, test } from 'vitest'
import { useApp } from '../support/apps'
import { expectSamePlay, ON_REAL_TIMERS } from '../support/scenes'
import { withBothVues } from '../support/setUps'
import { buildKit } from './build'

/** The kits must be for one major, since they share an app. */
export function compareKits(kits) {
  const app = useApp(
    withBothVues(
      Object.assign({}, ...kits.map(({ name, version, needs }) => ({ [name]: version, ...needs }))),
    ),
  )

  describe.each(kits)('$name $version', (kit) => {
    let builds
    beforeAll(async () => {
      builds = [await buildKit(app(), kit, kit.major === 2 ? 3 : 2), await buildKit(app(), kit, kit.major)]
    })

    test.each(Object.entries(kit.scenes))('%s', ON_REAL_TIMERS, async (name, { steps }) => {
      await expectSamePlay(
        builds.map(({ folder, path }) => ({ folder, path: `${path}#${name}` })),
        steps,
      )
    })
  })
}
