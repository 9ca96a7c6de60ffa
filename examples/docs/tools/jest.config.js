module.exports = {
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node'] },
  transform: { '\\.(vue|[jt]sx?)$': ['vue-lockstep/jest', { vue3: { files: ['src/orders/**'] } }] },
}
