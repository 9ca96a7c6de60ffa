import { versionOf } from '../../internals/packages'

export interface Requirement {
  /** The name under which the package must be installed. */
  name: string
  /** The package's real name, and a range to install. */
  source: string
  range: string
  /** The major version that is needed, if it matters. */
  major?: number
  /** The folder to look from. */
  from: string
}

/** Before 3.2 vitest has no `projects`, and fails to pass them to its workers. */
export function assertVitestHasProjects(from: string): void {
  const version = versionOf('vitest', from)
  if (version && version.localeCompare('3.2', 'en', { numeric: true }) < 0) {
    throw new Error(
      `[vue-lockstep] dualProjects() needs vitest 3.2 or later, and this is ${version}. Run:\n\n  npm install --save-dev vitest@4\n`,
    )
  }
}

function describeProblem({ name, major, from }: Requirement): string | undefined {
  const version = versionOf(name, from)
  if (!version) return `${name} is not installed`
  return major && parseInt(version) !== major ? `${name} is ${version}, and must be ${major}.x` : undefined
}

/** Throws one error for all that is missing, with the command that installs it. */
export function assertInstalled(requirements: Requirement[]): void {
  const unmet = requirements.filter(describeProblem)
  if (!unmet.length) return

  const specs = unmet.map(
    ({ name, source, range }) => `${name}@${name === source ? '' : `npm:${source}@`}${range}`,
  )
  // npm checks Test Utils 1's peer range against the package named `vue`, and refuses Vue 3.
  const overrides = unmet
    .filter(({ source, major }) => source === '@vue/test-utils' && major === 1)
    .map(({ name }) => `npm pkg set 'overrides.${name}.vue=$vue' && `)
  throw new Error(
    `[vue-lockstep] dualProjects() cannot start: ${unmet.map(describeProblem).join('; ')}. Run:\n\n` +
      `  ${overrides.join('')}npm install --save-dev ${specs.join(' ')}\n`,
  )
}
