/** The state of each page, and its two updates. */
export const withRows = {
  props: { count: Number },
  data: ({ count }) => ({
    rows: Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, isDone: false })),
  }),
  methods: {
    update(row, name) {
      row.name = name
      row.isDone = !row.isDone
    },
    pick() {},
  },
}
