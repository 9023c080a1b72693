import type { Problem } from './problem.ts'

/** Returns whether a job's fleet holds a vehicle. */
export function fleetTest({ jobs, fleets, vehicles }: Problem): (job: number, vehicle: number) => boolean {
  if (fleets.every((fleet) => fleet.length === vehicles.length)) return () => true
  const words = Math.ceil(vehicles.length / 32)
  const bits = new Int32Array(fleets.length * words)
  fleets.forEach((fleet, index) => {
    for (const vehicle of fleet) bits[index * words + (vehicle >> 5)]! |= 1 << vehicle
  })
  const row = Int32Array.from(jobs, ({ fleet }) => fleet * words)
  return (job, vehicle) => (bits[row[job]! + (vehicle >> 5)]! & (1 << vehicle)) !== 0
}

/** Sorts the vehicles into lists of interchangeable ones. */
export function vehicleKinds({ jobs, fleets, vehicles, ties, costPerExcess }: Problem): number[][] {
  const marks = vehicles.map((): number[] => [])
  fleets.forEach((fleet, index) => {
    if (fleet.length < vehicles.length) for (const vehicle of fleet) marks[vehicle]!.push(index)
  })
  for (const { home } of jobs) if (home) marks[home.vehicle] = [-1, home.vehicle]
  const ownersDiffer = costPerExcess || ties?.length || jobs.some(({ preference }) => preference)
  const kinds = new Map<string, number[]>()
  vehicles.forEach((vehicle, index) => {
    const key = JSON.stringify([{ ...vehicle, owner: ownersDiffer ? vehicle.owner : 0 }, marks[index]])
    if (!kinds.get(key)?.push(index)) kinds.set(key, [index])
  })
  return [...kinds.values()]
}
