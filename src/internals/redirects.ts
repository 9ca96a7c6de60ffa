import { normalize, sep } from 'node:path'

export type Files = Record<string, { import: string; require: string }>

/** Where one project's imports go. Plain data, as it crosses into workers. */
export interface Redirects {
  /** A file in the folder from which `packages` are resolved. */
  from: string
  /** For a package name, the installed package that stands for it. */
  packages: Record<string, string>
  /** For an exact specifier, the file to load. */
  files: Files
  /** These count first, for an importer whose path starts with one of `folders`. */
  exceptions?: { folders: string[]; files: Files }
}

/** The environment variable that carries the redirects to the set-up file. */
export const REDIRECTS_VARIABLE = 'VUE_LOCKSTEP_REDIRECTS'

/** What to resolve, from `redirects.from`, in place of `specifier`; if anything. */
export function redirect(
  specifier: string,
  kind: 'import' | 'require',
  redirects: Redirects,
  importer = '',
): string | undefined {
  const { exceptions, files } = redirects
  const isException = exceptions?.folders.some((folder) => normalize(importer).startsWith(folder + sep))
  const file = ((isException && exceptions!.files[specifier]) || files[specifier])?.[kind]
  if (file) return file
  const name = Object.keys(redirects.packages).find(
    (name) => specifier === name || specifier.startsWith(`${name}/`),
  )
  return name && redirects.packages[name] + specifier.slice(name.length)
}
