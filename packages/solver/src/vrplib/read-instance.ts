import type { Job, Problem, Vehicle } from '../problem.ts'
import { readNumber, readSections, VrplibError, type Row, type Sections } from './read-sections.ts'

/** `dimacs` truncates each leg to one decimal; `exact` rounds it to three. */
export type Rounding = 'dimacs' | 'exact'

export interface Instance {
  problem: Problem
  /** Whole units of the problem per unit of the file. */
  scale: number
}

const FIELDS = 'NAME COMMENT TYPE DIMENSION EDGE_WEIGHT_TYPE VEHICLES CAPACITY SERVICE_TIME VEHICLES_MAX_DURATION'
const SECTIONS =
  'NODE_COORD DEMAND TIME_WINDOW SERVICE_TIME PRIZE DEPOT CAPACITY VEHICLES_DEPOT VEHICLES_ALLOWED_CLIENTS'
const NO_LIMIT = 1e15
const MAX_COUNT = 100_000

/** Ignoring a constraint would print a solution to another problem, so whatever is unknown is refused. */
function refuseUnknown({ fields, sections }: Sections): void {
  for (const [name, { line }] of fields) {
    if (!FIELDS.split(' ').includes(name)) throw new VrplibError(`${name} is not supported`, line)
  }
  for (const [name, { line }] of sections) {
    if (!SECTIONS.split(' ').includes(name)) throw new VrplibError(`${name}_SECTION is not supported`, line)
  }
  const weights = fields.get('EDGE_WEIGHT_TYPE')
  if (weights && weights.text.toUpperCase() !== 'EUC_2D') {
    throw new VrplibError(`EDGE_WEIGHT_TYPE must be EUC_2D, not ${weights.text}`, weights.line)
  }
}

function readField({ fields }: Sections, name: string): number | undefined {
  const field = fields.get(name)
  const value = field && readNumber(field)
  if (value !== undefined && value < 0) throw new VrplibError(`${name} must not be negative`, field?.line)
  return value
}

function readCount(file: Sections, name: string): number | undefined {
  const count = readField(file, name)
  if (count === undefined || (Number.isInteger(count) && count >= 1 && count <= MAX_COUNT)) return count
  throw new VrplibError(`${name} must be a whole number from 1 to ${MAX_COUNT}`, file.fields.get(name)?.line)
}

function toIndex(id: number | undefined, count: number, line: number): number {
  if (id !== undefined && Number.isInteger(id) && id >= 1 && id <= count) return id - 1
  throw new VrplibError(`${id} is not a number from 1 to ${count}`, line)
}

/** A section with one row per node or vehicle, in the order of their numbers, and without those numbers. */
function readTable({ sections }: Sections, name: string, count: number, width?: number): Row[] | undefined {
  const section = sections.get(name)
  if (!section) return undefined
  const table: (Row | undefined)[] = Array.from({ length: count })
  for (const { line, values } of section.rows) {
    const [id, ...rest] = values
    const index = toIndex(id, count, line)
    if (table[index]) throw new VrplibError(`${name}_SECTION has two rows for ${id}`, line)
    if (width !== undefined && rest.length !== width) {
      throw new VrplibError(`a row of ${name}_SECTION has ${width + 1} numbers, not ${values.length}`, line)
    }
    if (name !== 'NODE_COORD' && rest.some((value) => value < 0)) {
      throw new VrplibError(`${name}_SECTION takes no negative numbers`, line)
    }
    table[index] = { line, values: rest }
  }
  return table.map((row, index) => {
    if (!row) throw new VrplibError(`${name}_SECTION has no row for ${index + 1}`, section.line)
    return row
  })
}

function readDepots({ sections }: Sections, nodes: number): number[] {
  const depots = (sections.get('DEPOT')?.rows ?? []).flatMap(({ line, values }) =>
    values.filter((id) => id !== -1).map((id) => toIndex(id, nodes, line)),
  )
  return depots.length > 0 ? depots : [0]
}

/** Reads a VRPLIB instance. A node's place is its number less one, which is also its name in a solution. */
export function readInstance(text: string, rounding: Rounding): Instance {
  const file = readSections(text)
  refuseUnknown(file)
  const scale = rounding === 'dimacs' ? 10 : 1000
  const nodes = readCount(file, 'DIMENSION') ?? file.sections.get('NODE_COORD')?.rows.length ?? 0
  const coordinates = readTable(file, 'NODE_COORD', nodes, 2)
  if (!coordinates?.length) throw new VrplibError('there is no NODE_COORD_SECTION with a node in it')
  const depots = readDepots(file, nodes)
  const vehicleCount = readCount(file, 'VEHICLES') ?? nodes

  const column = (name: string, count: number): ((index: number) => number | undefined) => {
    const table = readTable(file, name, count, 1)
    const fallback = readField(file, name)
    return (index) => table?.[index]!.values[0] ?? fallback
  }
  const [demand, service, prize] = [column('DEMAND', nodes), column('SERVICE_TIME', nodes), column('PRIZE', nodes)]
  const capacity = column('CAPACITY', vehicleCount)
  if (capacity(0) !== undefined && demand(0) === undefined) {
    throw new VrplibError('there is a CAPACITY but no DEMAND_SECTION')
  }
  const timeWindows = readTable(file, 'TIME_WINDOW', nodes, 2)
  if (!timeWindows && /TW$/i.test(file.fields.get('TYPE')?.text ?? '')) {
    throw new VrplibError('the TYPE has time windows, but there is no TIME_WINDOW_SECTION')
  }
  const span = (node: number): { from: number; to: number } => {
    const [from = 0, to = NO_LIMIT / scale] = timeWindows?.[node]!.values ?? []
    if (to < from) throw new VrplibError('the time window ends before it begins', timeWindows?.[node]!.line)
    return { from: Math.round(from * scale), to: Math.round(to * scale) }
  }

  const homes = readTable(file, 'VEHICLES_DEPOT', vehicleCount, 1)
  const vehicles = Array.from({ length: vehicleCount }, (_, index): Vehicle => {
    const row = homes?.[index]
    const home = row ? row.values[0]! - 1 : depots[index % depots.length]!
    if (!depots.includes(home)) throw new VrplibError(`node ${home + 1} is not a depot`, row?.line)
    return {
      startPlace: home,
      endPlace: home,
      ...span(home),
      maxWeight: Math.round((capacity(index) ?? Infinity) * 1000),
      maxVolume: Infinity,
      maxDuration: Math.round((readField(file, 'VEHICLES_MAX_DURATION') ?? Infinity) * scale),
      fixedCost: 0,
      costPerDistance: 1,
      costPerTime: 0,
      owner: index,
      day: 0,
    }
  })

  const allowed = readTable(file, 'VEHICLES_ALLOWED_CLIENTS', vehicleCount)?.map(
    ({ line, values }) => new Set(values.map((id) => toIndex(id, nodes, line))),
  )
  const everyVehicle = [...vehicles.keys()]
  const clients = [...coordinates.keys()].filter((node) => !depots.includes(node))
  const jobs = clients.map((node, index): Job => {
    const reward = prize(node)
    return {
      place: node,
      duration: Math.round((service(node) ?? 0) * scale),
      weight: Math.round((demand(node) ?? 0) * 1000),
      volume: 0,
      windows: [{ ...span(node), cost: 0 }],
      fleet: allowed ? index : 0,
      prize: reward === undefined ? undefined : reward * scale,
    }
  })
  const problem: Problem = {
    travel: {
      kind: 'plane',
      places: coordinates.map(({ values }) => ({ x: values[0]!, y: values[1]! })),
      scale,
      rounding: rounding === 'dimacs' ? 'down' : 'nearest',
    },
    jobs,
    vehicles,
    fleets: allowed ? clients.map((node) => everyVehicle.filter((index) => allowed[index]!.has(node))) : [everyVehicle],
  }
  return { problem, scale }
}
