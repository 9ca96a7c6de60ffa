// Looks at each component of an app as it is created.
import type { App, Vm } from '../internals/vm'
import { declareDependencies, type ReportOptions } from './dependencies'
import { describeInstance } from './describe'
import { inspectGlobalDirectives, inspectLocalDirectives } from './directives'
import { turnOn } from './entries'
import { checking } from './guard'
import { afterCreated } from './inspect'
import { inspectCreation, inspectNames, inspectOrder } from './lifecycle'
import { watchRegistrations } from './registrations'
import { watchApp } from './running'

/** Call once the plugin is installed. */
export function collectReport(app: App, options: true | ReportOptions): void {
  if (typeof options === 'object') declareDependencies(options)
  turnOn()
  watchApp(app)

  const created = checking(inspectOrder)
  const inspect = checking(
    inspectNames,
    inspectLocalDirectives,
    inspectCreation,
    // A hook that is registered any later follows the Options hooks on both majors.
    (vm: Vm) => afterCreated(vm, created),
  )
  app.mixin({ beforeCreate: checking((vm: Vm) => describeInstance(vm).isBuiltIn || inspect.call(vm)) })

  inspectGlobalDirectives(app)
  watchRegistrations(app)
}
