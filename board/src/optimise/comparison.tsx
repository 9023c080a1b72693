import type { ReactElement } from 'react'
import type { FiguresFragment } from '../api/generated.ts'
import { durationOf } from '../schedule/time.ts'

const ROWS: [label: string, name: keyof FiguresFragment, show: (value: number) => string][] = [
  ['Distance', 'distanceKm', (km) => `${km.toFixed(1)} km`],
  ['Travel time', 'travelMinutes', durationOf],
  ['Trips', 'trips', String],
  ['Unplanned', 'unplannedTasks', String],
  ['Late', 'lateTasks', String],
]

export function Comparison({ before, after }: { before: FiguresFragment; after: FiguresFragment }): ReactElement {
  return (
    <table className="figures">
      <thead>
        <tr>
          <td />
          <th scope="col">Before</th>
          <th scope="col">After</th>
          <th scope="col">Change</th>
        </tr>
      </thead>
      <tbody>
        {ROWS.map(([label, name, show]) => {
          const change = after[name] - before[name]
          const size = show(Math.abs(change))
          return (
            <tr key={name}>
              <th scope="row">{label}</th>
              <td>{show(before[name])}</td>
              <td>{show(after[name])}</td>
              <td className={change < 0 ? 'better' : ''}>
                {size === show(0) ? '' : `${change < 0 ? '−' : '+'}${size}`}
              </td>
            </tr>
          )
        })}
      </tbody>
    </table>
  )
}
