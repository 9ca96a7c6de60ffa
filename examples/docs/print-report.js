import { formatMigrationReport } from 'vue-lockstep'

window.printReport = () => console.log(formatMigrationReport())
