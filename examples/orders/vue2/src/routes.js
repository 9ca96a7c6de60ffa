import { OrderList } from './orders/index.js'

export const routes = [
  { path: '/', component: OrderList },
  { path: '/new', component: () => import('./orders/OrderForm.vue') },
]
