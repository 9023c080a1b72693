import { NONE, routeOf, type Plan } from './plan.ts'
import { FLOATING } from './problem.ts'
import { below, type Random } from './random.ts'
import { readRoutes, writeRoute } from './sheet.ts'
import { joinTeam, type Team } from './team.ts'
import type { Workshop } from './workshop.ts'

/** Lets each member of a team work on the routes of one region, which it alone changes until they meet. */
export interface Regions {
  /** Draws new regions, the same for all members, and returns the jobs of this one. */
  divide(): number[]
  /** Takes over what the others have made of their regions. The journal holds that as a change. */
  merge(): void
}

/** By vehicle and by job, the member that has it: strips of equal size across a random direction. */
function drawStrips(plan: Plan, members: number, random: Random): { ofVehicle: Int32Array; ofJob: Int32Array } {
  const { jobs, vehicles } = plan.problem
  const places = jobs.map(({ place }) => place).filter((place) => place !== FLOATING)
  const [from = 0, to = 0] = [places[below(random, places.length)], places[below(random, places.length)]]
  const along = (job: number): number => {
    const { place } = jobs[job]!
    return place === FLOATING ? 0 : plan.legs.distance(from, place) ** 2 - plan.legs.distance(to, place) ** 2
  }
  const unserved = [...jobs.keys()].filter((job) => plan.vehicleOf[job] === NONE)
  const parts = [...vehicles.keys()]
    .map((vehicle) => routeOf(plan, vehicle))
    .filter(({ length }) => length > 0)
    .concat(unserved.map((job) => [job]))
  const ordered = parts
    .map((part) => ({ part, at: part.reduce((sum, job) => sum + along(job), 0) / part.length }))
    .sort((a, b) => a.at - b.at)

  // Unused vehicles are dealt out anew each time.
  const offset = below(random, members)
  const ofVehicle = Int32Array.from(vehicles, (_, vehicle) => (vehicle + offset) % members)
  const ofJob = new Int32Array(jobs.length)
  let before = 0
  for (const { part } of ordered) {
    const member = Math.floor(((before + part.length / 2) * members) / jobs.length)
    for (const job of part) ofJob[job] = member
    if (plan.vehicleOf[part[0]!] !== NONE) ofVehicle[plan.vehicleOf[part[0]!]!] = member
    before += part.length
  }
  return { ofVehicle, ofJob }
}

/** `random` must give all members the same numbers. They all go on from the plan of member 0. */
export function shareRegions(workshop: Workshop, team: Team, random: Random): Regions {
  const { plan } = workshop
  const { isPinned, isForeign, problem } = plan
  const { sheets, meet } = joinTeam(team)
  const everyVehicle = [...problem.vehicles.keys()]
  const bonds = [...(problem.ties ?? []).map(({ first, second }) => [first, second]), ...(problem.crews ?? [])]
  let holders: Int32Array = new Int32Array(everyVehicle.length)

  function merge(): void {
    for (const vehicle of everyVehicle)
      if (holders[vehicle] === team.member) writeRoute(plan, sheets[team.member]!, vehicle)
    meet()
    readRoutes(
      workshop,
      everyVehicle.filter((vehicle) => holders[vehicle] !== team.member),
      (vehicle) => sheets[holders[vehicle]!]!,
    )
    meet()
    isForeign.fill(0)
    problem.jobs.forEach(({ pinned }, job) => (isPinned[job] = Number(pinned ?? false)))
  }

  function divide(): number[] {
    const { ofVehicle, ofJob } = drawStrips(plan, team.size, random)
    holders = ofVehicle
    ofVehicle.forEach((member, vehicle) => (isForeign[vehicle] = Number(member !== team.member)))
    // Jobs that are tied across regions belong to nobody this time.
    for (let spreads = true; spreads;) {
      const torn = bonds.filter((bond) => bond.some((job) => ofJob[job] !== ofJob[bond[0]!]))
      for (const job of torn.flat()) ofJob[job] = NONE
      spreads = torn.length > 0
    }
    ofJob.forEach((member, job) => (isPinned[job]! |= Number(member !== team.member)))
    return [...ofJob.keys()].filter((job) => ofJob[job] === team.member)
  }

  merge()
  return { divide, merge }
}
