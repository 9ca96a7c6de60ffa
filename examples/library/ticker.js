import { h } from 'vue'
import { defineComponent } from 'vue-lockstep'

export const tickerOptions = {
  name: 'Ticker',
  data: () => ({ seconds: 0 }),
  mounted() {
    this.timer = setInterval(() => this.seconds++, 1000)
  },
  beforeDestroy() {
    clearInterval(this.timer)
  },
  render() {
    return h('time', `${this.seconds}s`)
  },
}

export const Ticker = defineComponent(tickerOptions)
