import type { Roads } from '@fieldgraph/solver'

/** Gathers known legs between the places of an atlas. Of two for the same pair, the first counts. */
export interface RoadList {
  add(from: number, to: number, metres: number, ms: number): void
  /** Undefined where there are none. */
  pack(): Roads | undefined
}

/** Leaves room for the position of a leg in its row, below the place that it leads to. */
const ROW_LIMIT = 2 ** 24

export function roadList(placeCount: number): RoadList {
  const rows: (number[] | undefined)[] = Array.from({ length: placeCount })
  let count = 0
  return {
    add(from, to, metres, ms) {
      if (from === to) return
      ;(rows[from] ??= []).push(to, metres, ms)
      count++
    },
    pack() {
      if (count === 0) return undefined
      const offsets = new Int32Array(placeCount + 1)
      const roads = {
        offsets,
        to: new Int32Array(count),
        distance: new Uint32Array(count),
        time: new Uint32Array(count),
      }
      let size = 0
      rows.forEach((row = [], from) => {
        const order = Array.from({ length: row.length / 3 }, (_, leg) => row[3 * leg]! * ROW_LIMIT + leg)
        for (const key of order.sort((a, b) => a - b)) {
          const at = 3 * (key % ROW_LIMIT)
          if (size > offsets[from]! && roads.to[size - 1] === row[at]) continue
          roads.to[size] = row[at]!
          roads.distance[size] = row[at + 1]!
          roads.time[size++] = row[at + 2]!
        }
        offsets[from + 1] = size
      })
      return roads
    },
  }
}
