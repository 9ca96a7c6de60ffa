// Vite's dev server runs this on the server too, where there is no `exports`.
if (typeof exports === 'object') Object.assign(exports, {})
