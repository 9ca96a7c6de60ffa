import { versionOf } from '../../internals/packages'
import { accepts, releasesOf, TEST_UTILS_1, type Tool } from '../../internals/tools'

export interface Requirement {
  /** The name under which the package must be installed. */
  name: string
  /** The package's real name, and a range to install. */
  source: string
  range: string
  /** The releases that work, if not all do. */
  tool?: Tool
  /** The folder to look from. */
  from: string
}

function describeProblem({ name, tool, from }: Requirement): string | undefined {
  const version = versionOf(name, from)
  if (!version) return `${name} is not installed`
  return tool && !accepts(tool, version)
    ? `${name} is ${version}, and must be ${releasesOf(tool)}`
    : undefined
}

export const isInstalled = (requirement: Requirement): boolean => !describeProblem(requirement)

/** Throws one error for all that is missing, with the command that installs it. */
export function assertInstalled(requirements: Requirement[]): void {
  const unmet = requirements.filter(describeProblem)
  if (!unmet.length) return

  const specs = unmet.map(
    ({ name, source, range }) => `${name}@${name === source ? '' : `npm:${source}@`}${range}`,
  )
  // npm checks Test Utils 1's peer range against the package named `vue`, and refuses Vue 3.
  const overrides = unmet
    .filter(({ tool }) => tool === TEST_UTILS_1)
    .map(({ name }) => `npm pkg set 'overrides.${name}.vue=$vue' && `)
  throw new Error(
    `[vue-lockstep] dualProjects() cannot start: ${unmet.map(describeProblem).join('; ')}. Run:\n\n` +
      `  ${overrides.join('')}npm install --save-dev ${specs.join(' ')}\n`,
  )
}
