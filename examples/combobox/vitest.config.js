import { dualProjects } from 'vue-lockstep/vitest'
export default { test: { projects: dualProjects() } }
