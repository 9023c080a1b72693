import type { ReactElement } from 'react'
import type { RunFragment } from '../api/generated.ts'

const [WIDTH, HEIGHT, PAD] = [400, 110, 6]

export function CostCurve({ progress }: Pick<RunFragment, 'progress'>): ReactElement {
  const costs = progress.map(({ cost }) => cost)
  const [low, high] = [Math.min(...costs), Math.max(...costs)]
  const points = progress.map(
    ({ share, cost }) => `${share * WIDTH},${PAD + ((high - cost) / (high - low || 1)) * (HEIGHT - 2 * PAD)}`,
  )
  const last = progress.at(-1)
  const text = last ? `Cost ${Math.round(costs[0]!)} → ${Math.round(last.cost)}` : 'Preparing…'
  return (
    <figure className="curve">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="The cost of the best plan, over the search time">
        {last && <polygon points={`0,${HEIGHT} ${points.join(' ')} ${last.share * WIDTH},${HEIGHT}`} />}
        <polyline points={points.join(' ')} />
      </svg>
      <progress value={last?.share} aria-label="Search time" />
      <figcaption>{text}</figcaption>
    </figure>
  )
}
