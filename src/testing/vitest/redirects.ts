/** Where one project's imports go. Plain data, as it crosses into workers. */
export interface Redirects {
  /** A file in the folder from which `packages` are resolved. */
  from: string
  /** For a package name, the installed package that stands for it. */
  packages: Record<string, string>
  /** For an exact specifier, the file to load. */
  files: Record<string, { import: string; require: string }>
}

/** The environment variable that carries the redirects to the set-up file. */
export const REDIRECTS_VARIABLE = 'VUE_LOCKSTEP_REDIRECTS'

/** What to resolve, from `redirects.from`, in place of `specifier`; if anything. */
export function redirect(
  specifier: string,
  kind: 'import' | 'require',
  redirects: Redirects,
): string | undefined {
  const file = redirects.files[specifier]?.[kind]
  if (file) return file
  const name = Object.keys(redirects.packages).find(
    (name) => specifier === name || specifier.startsWith(`${name}/`),
  )
  return name && redirects.packages[name] + specifier.slice(name.length)
}
