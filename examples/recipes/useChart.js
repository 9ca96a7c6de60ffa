import { onMounted, onRemoved } from 'vue-lockstep'

export function useChart(createChart) {
  let chart
  onMounted(function () {
    chart = createChart(this.$el)
  })
  onRemoved(() => chart.dispose())
}
