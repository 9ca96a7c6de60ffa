export default (_, inject) => inject('greet', (name) => `Hello, ${name}`)
