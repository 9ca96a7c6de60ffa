declare const optional: { vue2?: { default?: unknown } }
export = optional
