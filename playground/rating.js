// A component that only Vue 2 can run: it uses `value` and `input`, and the `h` that its render function is given.
export const Rating = {
  props: { value: Number },
  render(h) {
    const star = (count) =>
      h(
        'button',
        { attrs: { 'aria-label': `${count} stars` }, on: { click: () => this.$emit('input', count) } },
        count <= this.value ? '★' : '☆',
      )
    return h('p', { class: 'stars' }, [1, 2, 3, 4, 5].map(star))
  },
}
