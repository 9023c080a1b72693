import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react'
import { drop } from '../moving/carry.ts'
import { beginDrag } from '../moving/drag.ts'
import { STATUS_NAMES, stopOf, type Stop } from '../schedule/model.ts'
import { clockOf, DAY, HOUR, MINUTE, type Wall } from '../schedule/time.ts'
import { useDesk, type Desk } from '../shell/desk.ts'
import { barsOf, busyHours, describeStop } from './bars.ts'
import { createChart, type Chart } from './chart.ts'

const LEGEND = ['OPEN', 'EN_ROUTE', 'STARTED', 'FINISHED', 'NO_SERVICE', 'ON_HOLD'] as const

/** The stop that an arrow key leads to: the next in the row, or the nearest in time on the next row that has any. */
function neighbour({ schedule, stops, selected, view }: Desk, key: string): Stop | undefined {
  const rows = schedule?.resources.flatMap(({ id }) => (stops.has(id) ? [stops.get(id)!] : [])) ?? []
  const here = selected && stopOf(selected, view.zone)
  const index = rows.findIndex(([first]) => first!.resourceId === here?.resourceId)
  if (!here || index < 0) return rows[0]?.[0]
  const row = rows[index]!
  if (key === 'ArrowLeft' || key === 'ArrowRight')
    return row[row.findIndex(({ task }) => task.id === selected.id) + (key === 'ArrowLeft' ? -1 : 1)]
  return rows[index + (key === 'ArrowUp' ? -1 : 1)]?.toSorted(
    (a, b) => Math.abs(a.start - here.start) - Math.abs(b.start - here.start),
  )[0]
}

/** A day opens on its working hours, or on the present. A week leaves out the hours in which nothing is planned. */
function frame(chart: Chart, { schedule, stops, view, now }: Desk): void {
  const [from, to] = busyHours(schedule!)
  const present = view.zone.wall(now) - view.start
  if (view.span === 'day') {
    const isOutside = present >= 0 && present < DAY && (present < from || present > to)
    const first = isOutside ? Math.max(0, Math.min(present - 4 * HOUR, DAY - 10 * HOUR)) : from
    return chart.showTime(
      [view.start, view.end],
      [view.start + first, view.start + (isOutside ? first + 10 * HOUR : to)],
      [],
    )
  }
  const all = [...stops.values()].flat()
  const nights = Array.from({ length: 8 }, (_, day): [Wall, Wall] => [
    Math.max(view.start, view.start + (day - 1) * DAY + to),
    Math.min(view.end, view.start + day * DAY + from),
  ])
  const idle = nights.filter(([start, end]) => end > start && !all.some((stop) => stop.end > start && stop.start < end))
  // The library does not hide a span that reaches the end of its range.
  const end = idle.at(-1)?.[1] === view.end ? idle.pop()![0] : view.end
  chart.showTime([view.start, end], [view.start, end], idle)
}

function useDrawing(chart: Chart | undefined, desk: Desk): void {
  const { schedule, stops, selected, selectedResourceId, view, now, hand } = desk
  const selectedId = selected?.id
  const isLoaded = schedule !== undefined
  const reframe = useEffectEvent(() => chart && frame(chart, desk))
  useEffect(() => void (isLoaded && reframe()), [chart, view, isLoaded])
  useEffect(() => chart?.showNow(view.zone.wall(now)), [chart, view, now])
  useEffect(() => {
    const km = (id: string): number =>
      schedule!.trips
        .filter(({ resource, start }) => resource.id === id && view.zone.wall(start) >= view.start)
        .reduce((sum, trip) => sum + trip.distanceKm, 0)
    const note = (id: string, count = stops.get(id)?.length ?? 0): string =>
      count === 0 ? 'No stops' : `${count} ${count === 1 ? 'stop' : 'stops'} · ${Math.round(km(id))} km`
    if (schedule)
      chart?.showRows(
        schedule.resources.map(({ id, name }) => ({ id, name, note: note(id), isSelected: id === selectedResourceId })),
      )
    chart?.showBars(schedule ? barsOf(schedule, stops, selectedId) : [])
  }, [chart, schedule, stops, selectedId, selectedResourceId, view])

  const revealSelected = useEffectEvent(() => {
    const stop = selected && stopOf(selected, view.zone)
    if (stop && stop.start >= view.start && stop.start < view.end) chart?.reveal(stop)
  })
  useEffect(() => revealSelected(), [selectedId])
  useEffect(() => {
    if (!chart) return undefined
    Object.assign(hand, { placeAt: chart.placeAt, nudge: chart.nudge })
    return hand.carry.subscribe(() => {
      const { task, target, byKeyboard } = hand.carry.get() ?? {}
      if (!task || typeof target !== 'object') return chart.showPreview(undefined)
      const day = Math.floor(target.start / DAY) * DAY
      const [start, end] =
        view.span === 'week'
          ? [day, day + DAY]
          : [target.start, target.start + Math.max(5, task.estimatedDuration) * MINUTE]
      chart.showPreview({
        id: '',
        group: target.resourceId,
        start,
        end,
        type: 'range',
        className: 'preview',
        text: view.span === 'day' ? clockOf(start) : '',
      })
      if (byKeyboard) chart.reveal(target)
    })
  }, [chart, hand, view])
}

export function TimelinePane(): ReactElement {
  const desk = useDesk()
  const { schedule, selected, view, hand, moves, mayPlan } = desk
  const box = useRef<HTMLDivElement>(null)
  const [chart, setChart] = useState<Chart>()
  const marked = (event: { target: EventTarget | null }, name: string): HTMLElement | null =>
    (event.target as HTMLElement).closest(`[data-${name}]`)

  const onPointerDown = useEffectEvent((event: PointerEvent) => {
    const source = marked(event, 'task')
    const task = schedule?.tasks.get(source?.dataset.task ?? '')
    if (!task) return
    // The library would take the press for the start of a pan.
    event.stopPropagation()
    if (mayPlan) beginDrag(event, source!, task, hand, (carry) => drop(carry, schedule!, moves))
  })
  useEffect(() => {
    const made = createChart(box.current!)
    box.current!.addEventListener('pointerdown', (event) => onPointerDown(event), true)
    setChart(made)
    return made.destroy
  }, [])
  useDrawing(chart, desk)

  function onClick(event: MouseEvent): void {
    const [taskId, resourceId] = [marked(event, 'task')?.dataset.task, marked(event, 'resource')?.dataset.resource]
    if (taskId) desk.open(taskId)
    else if (resourceId) desk.selectResource(resourceId === desk.selectedResourceId ? undefined : resourceId)
    box.current!.focus()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key.startsWith('Arrow')) desk.select((neighbour(desk, event.key)?.task ?? selected)?.id)
    else if (event.key === 'Enter' && selected) desk.open(selected.id)
    else if (event.key === 'Escape') desk.select(undefined)
    else return
    event.preventDefault()
  }

  const stop = selected && stopOf(selected, view.zone)
  return (
    <section className="timeline-pane" aria-label="Timeline">
      <div
        ref={box}
        className={`timeline ${view.span}`}
        style={{ '--rows': schedule?.resources.length || 1 } as CSSProperties}
        role="application"
        tabIndex={0}
        onClick={onClick}
        onKeyDown={onKeyDown}
        aria-label="Stops by resource. Arrows go from stop to stop, Enter opens one, M moves it and U unschedules it."
      />
      {!schedule && (
        <p className="cover" role="status">
          Loading…
        </p>
      )}
      {schedule?.resources.length === 0 && (
        <p className="cover">
          No resources to show. Either none has been added, or your user has none of their territories.
        </p>
      )}
      <p className="unseen" aria-live="polite">
        {stop && `${schedule?.resources.find(({ id }) => id === stop.resourceId)?.name}: ${describeStop(stop)}`}
      </p>
      <ul className="legend" aria-label="Legend">
        {LEGEND.map((status) => (
          <li key={status}>
            <i className={`stop ${status.toLowerCase()}`} />
            {STATUS_NAMES[status]}
          </li>
        ))}
        <li>
          <i className="travel" />
          Travel{' '}
        </li>
        <li>
          <i className="break" />
          Break
        </li>
        <li>
          <i className="mark late" />
          Late
        </li>
        <li>
          <i className="mark at-risk" />
          At risk
        </li>
      </ul>
      <p className="zone">Times in {view.zone.name}</p>
    </section>
  )
}
