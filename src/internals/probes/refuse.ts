// How the probes of both majors refuse a Vue whose private fields are not those that the layer reads.

export function refuseVue(version: string, missing: string): never {
  throw new Error(
    `[vue-lockstep] Vue ${version} is not supported: it has no ${missing}. ` +
      'Install Vue 2.7.8 to 2.7.16 or 3.2.47 to 3.6, or update vue-lockstep.',
  )
}

/** Throws unless `holder`, which Vue `version` has made, has each of `fields`. Spaces separate their names. */
export function requireFields(version: string, holder: unknown, fields: string): void {
  for (const field of fields.split(' ')) if (!(field in Object(holder))) refuseVue(version, field)
}
