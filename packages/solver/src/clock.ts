import { FLOATING, type Rest, type Vehicle } from './problem.ts'
import type { Legs } from './legs.ts'

export type Shift = Pick<Vehicle, 'startPlace' | 'endPlace' | 'from' | 'to' | 'maxDuration' | 'rests' | 'underWay'>

/** Where a rest lies: behind the stop with this number. The start is stop 0. */
export const BEFORE_DEPARTURE = -1

const NO_RESTS: Rest[] = []

/**
 * Times one route exactly, rests and floating jobs included: `begin`, `add` each stop, then `shortest`. It is the
 * definition of a route's feasibility and duration, for the search and for plans made by hand. It allocates nothing.
 */
export class Clock {
  /** Per stop, with the start and the end. Legs lead to the next stop. */
  readonly opens: Float64Array
  readonly closes: Float64Array
  readonly service: Float64Array
  readonly legTime: Float64Array
  private readonly deadline: Float64Array
  private readonly busyAfter: Float64Array
  private readonly firstReturn: Float64Array
  /** The number of the last stop. */
  last = 0
  private here = 0
  private shift!: Shift
  private rests = NO_RESTS
  private readonly trial: number[] = []
  private readonly legs: Legs

  /** The outcome of `shortest`. */
  duration = Infinity
  departure = 0
  readonly restAfter: number[] = []
  private prefersEarly = false

  constructor(legs: Legs, maxStops: number) {
    this.legs = legs
    const column = (): Float64Array => new Float64Array(maxStops + 2)
    this.opens = column()
    this.closes = column()
    this.service = column()
    this.legTime = column()
    this.deadline = column()
    this.busyAfter = column()
    this.firstReturn = column()
  }

  begin(shift: Shift): void {
    this.shift = shift
    this.rests = shift.rests ?? NO_RESTS
    this.last = 0
    this.here = shift.startPlace
  }

  add(place: number, opens: number, closes: number, service: number): void {
    this.addAt(place === FLOATING ? 0 : this.legs.time(this.here, place), opens, closes, service)
    if (place !== FLOATING) this.here = place
  }

  /** Like `add`, for a caller who knows the time of the leg. Such a caller adds the end too. */
  addAt(legTime: number, opens: number, closes: number, service: number): void {
    this.legTime[this.last++] = legTime
    this.opens[this.last] = opens
    this.closes[this.last] = closes
    this.service[this.last] = service
  }

  end(): void {
    this.add(this.shift.endPlace, this.shift.from, this.shift.to, 0)
  }

  /** The least time from departure to return. Infinite where the route is not feasible. */
  shortest(prefersEarly: boolean): number {
    const { opens, closes, service, legTime, deadline, busyAfter, firstReturn, last, rests, shift } = this
    this.duration = Infinity
    this.prefersEarly = prefersEarly
    deadline[last] = closes[last]!
    firstReturn[last] = opens[last]!
    busyAfter[last] = 0
    for (let stop = last - 1; stop > 0; stop--) {
      const onward = service[stop]! + legTime[stop]!
      deadline[stop] = Math.min(closes[stop]!, deadline[stop + 1]! - onward)
      if (deadline[stop]! < opens[stop]!) return Infinity
      busyAfter[stop] = busyAfter[stop + 1]! + onward
      firstReturn[stop] = Math.max(firstReturn[stop + 1]!, opens[stop]! + busyAfter[stop]!)
    }
    const lastDeparture = shift.underWay ? shift.from : shift.to
    for (let rest = 0, leaves = shift.from; leaves <= lastDeparture; rest++) {
      this.place(rest, 0, leaves, lastDeparture, 0, -Infinity, 0)
      if (rest === rests.length || leaves > rests[rest]!.to) break
      leaves = Math.max(leaves, rests[rest]!.from) + rests[rest]!.duration
      this.trial[rest] = BEFORE_DEPARTURE
    }
    return this.duration
  }

  /**
   * Tries this rest and those after it behind each stop from `stop` on, and after the return. A rest behind a stop
   * asks that the stop ends by the rest's latest start, and that the next one is not reached before it can be over.
   */
  private place(
    index: number,
    stop: number,
    leaves: number,
    lastDeparture: number,
    busy: number,
    notBefore: number,
    rested: number,
  ): void {
    const { opens, closes, service, legTime, deadline, busyAfter, firstReturn, rests } = this
    let arrives = Math.max(leaves + legTime[stop]!, notBefore)
    if (arrives > deadline[stop + 1]!) return
    const whole = busy + legTime[stop]! + busyAfter[stop + 1]!
    const returns = Math.max(arrives + busyAfter[stop + 1]!, firstReturn[stop + 1]!)
    let least = whole
    for (let later = index; later < rests.length && rests[later]!.to < returns; later++) least += rests[later]!.duration

    const rest = index < rests.length ? rests[index] : undefined
    if (!rest || returns <= rest.to) {
      const departs = Math.min(
        lastDeparture,
        deadline[stop + 1]! - busy - legTime[stop]!,
        (rest?.to ?? Infinity) - whole,
      )
      this.offer(index, Math.max(whole, returns - departs), returns, rested)
    }
    if (!rest) return
    while (leaves <= rest.to && (least < this.duration || (this.prefersEarly && least === this.duration))) {
      const { from, to, duration } = rest
      this.trial[index] = stop
      const departs = Math.min(lastDeparture, to - busy)
      this.place(index + 1, stop, leaves + duration, departs, busy + duration, from + duration, rested + duration)
      if (++stop === this.last) return
      busy += legTime[stop - 1]!
      lastDeparture = Math.min(lastDeparture, closes[stop]! - busy)
      busy += service[stop]!
      leaves = Math.max(arrives, opens[stop]!) + service[stop]!
      arrives = leaves + legTime[stop]!
    }
  }

  private offer(placed: number, duration: number, returns: number, rested: number): void {
    if (duration - rested > this.shift.maxDuration || duration > this.duration) return
    if (duration === this.duration && returns - duration >= this.departure) return
    this.duration = duration
    this.departure = returns - duration
    for (let index = 0; index < this.rests.length; index++) {
      this.restAfter[index] = index < placed ? this.trial[index]! : this.last
    }
  }

  /** After `shortest`: when each stop starts if the vehicle leaves then. The first is the departure. */
  starts(departure = this.departure): number[] {
    const starts = [departure]
    for (let stop = 0; stop < this.last; stop++) starts.push(this.reaches(stop, starts[stop]!))
    return starts
  }

  /** The earliest start of the stop after this one. */
  reaches(stop: number, start: number): number {
    let arrives = start + this.service[stop]! + this.legTime[stop]!
    let notBefore = this.opens[stop + 1]!
    for (let index = 0; index < this.rests.length; index++) {
      if (this.restAfter[index] !== stop) continue
      arrives += this.rests[index]!.duration
      notBefore = Math.max(notBefore, this.rests[index]!.from + this.rests[index]!.duration)
    }
    return Math.max(arrives, notBefore)
  }
}
