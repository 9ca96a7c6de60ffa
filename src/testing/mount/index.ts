// Mounts a component with Test Utils, with the same options and result on both majors.
export { mount, type ElementWrapper, type Wrapper } from './mount'
export type { MountOptions } from './options'
