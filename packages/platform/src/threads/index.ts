export { searchInTeam } from './search-in-team.ts'
export { forSeconds } from './search.ts'
