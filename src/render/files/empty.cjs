Object.assign(exports, {})
