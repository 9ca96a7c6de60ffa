import * as vue from 'vue-demi'

// Not vue-demi's `isVue2`, which is false on 2.7 when its postinstall did not
// run. Bundlers fold this comparison and drop the other major's code.
export const isVue2 = vue.version < '3'
