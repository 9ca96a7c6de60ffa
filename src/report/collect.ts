// Looks at each component of an app as it is created.
import { hide } from '../internals/hidden'
import type { App } from '../internals/vm'
import { describeInstance } from './describe'
import { inspectGlobalDirectives, inspectLocalDirectives } from './directives'
import { turnOn } from './entries'
import { afterCreated } from './inspect'
import { inspectCreation, inspectNames, inspectOrder } from './lifecycle'
import { watchRegistrations } from './origin'
import { watchApp } from './running'

/** Call once the plugin is installed. */
export function collectReport(app: App): void {
  turnOn()
  watchApp(app)

  const created = hide(function () {
    inspectOrder(this)
  })
  const beforeCreate = hide(function () {
    if (describeInstance(this).isBuiltIn) return
    inspectNames(this)
    inspectLocalDirectives(this)
    inspectCreation(this)
    // A hook that is registered any later follows the Options hooks on both majors.
    afterCreated(this, created)
  })
  app.mixin({ beforeCreate })

  inspectGlobalDirectives(app)
  watchRegistrations(app)
}
