interface Renderer {
  renderToString(vm: object, context: object): Promise<string>
}

declare const optional: { load?(): { createRenderer(): Renderer } | undefined }
export = optional
