globalThis.suite = { major: 3, template: (source) => ({ template: source }) }
