export default ({ redirect }) => redirect('/?refused')
