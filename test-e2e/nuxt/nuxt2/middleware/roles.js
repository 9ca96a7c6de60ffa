// As a module for logins does, this reads an option of its own.
export default ({ route, redirect }) =>
  route.matched.some(({ components }) => components.default.options.roles) && redirect('/?refused')
