export { fromVue2 } from './fromVue2'
export { findVue2 } from './guestVue'
export { shareVue2 } from './shareVue2'
