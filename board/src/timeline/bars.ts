import { STATUS_NAMES, warningOf, type Schedule, type Stop } from '../schedule/model.ts'
import { clockOf, DAY, HOUR, MINUTE, type Wall } from '../schedule/time.ts'

/** Something that is drawn on a resource's row. */
export interface Bar {
  id: string
  group: string
  start: Wall
  end: Wall
  className: string
  type: 'range' | 'background'
  text: string
  /** What a stop is, in words. */
  label?: string
}

export function describeStop({ task, start, end }: Stop): string {
  return [
    `${clockOf(start)}–${clockOf(end)} ${task.name}`,
    STATUS_NAMES[task.statusCategory],
    warningOf(task),
    task.pinned && 'pinned',
  ]
    .filter(Boolean)
    .join(', ')
}

export function barsOf(
  { view, resources, absences, trips }: Schedule,
  stops: Map<string, Stop[]>,
  selectedId: string | undefined,
): Bar[] {
  const { wall } = view.zone
  const behind = (kind: string, group: string, start: Wall, end: Wall, text = ''): Bar => ({
    id: `${kind} ${group} ${start} ${end}`,
    group,
    start,
    end,
    className: kind,
    type: 'background',
    text,
  })
  const legs = new Map(
    trips.flatMap(({ stops, breaks }) =>
      stops.map(({ task, travelMinutes }) => [task.id, { breaks, ms: travelMinutes * MINUTE }]),
    ),
  )
  /** It ends as the stop starts, or as a break does that lies between the two. */
  function travelTo({ task, resourceId, start }: Stop): Bar {
    const { breaks = [], ms = 0 } = legs.get(task.id) ?? {}
    const rest = breaks.find(({ from, to }) => wall(from) < start && wall(to) > start - ms)
    const end = rest ? wall(rest.from) : start
    return behind('travel', resourceId, end - ms, end)
  }
  const all = [...stops.values()].flat()
  const ends = new Map(all.map(({ task, end }) => [task.id, end]))
  return [
    ...resources.flatMap(({ id, shifts }) =>
      shifts.map(({ from, to, standby }) => behind(standby ? 'shift standby' : 'shift', id, wall(from), wall(to))),
    ),
    ...absences.map(({ resource, from, to, reason }) =>
      behind('absence', resource.id, wall(from), wall(to), reason ?? 'Absent'),
    ),
    ...trips.flatMap(({ resource, breaks }) =>
      breaks.map(({ from, to }) => behind('break', resource.id, wall(from), wall(to))),
    ),
    ...trips.flatMap((trip) => {
      const last = ends.get(trip.stops.at(-1)?.task.id ?? '')
      return last === undefined ? [] : behind('travel', trip.resource.id, last, wall(trip.end))
    }),
    ...all.map(travelTo),
    ...all.map((stop): Bar => {
      const { task, resourceId, start, end } = stop
      const marks = [
        task.statusCategory.toLowerCase(),
        warningOf(task)?.replace(' ', '-'),
        task.pinned && 'pinned',
        task.id === selectedId && 'selected',
      ]
      return {
        id: task.id,
        group: resourceId,
        start,
        end: Math.max(end, start + 2 * MINUTE),
        type: 'range',
        className: ['stop', ...marks].filter(Boolean).join(' '),
        text: task.name,
        label: describeStop(stop),
      }
    }),
  ].filter(({ start, end }) => end > start && end > view.start && start < view.end)
}

/** The hours of the day in which most of the work lies, as times from midnight. Shifts around the clock do not count. */
export function busyHours({ resources, view }: Schedule): [number, number] {
  const spans = resources
    .flatMap(({ shifts }) => shifts)
    .filter(({ date }) => date >= view.from)
    .map(({ from, to, date }) => [from, to].map((time) => view.zone.wall(time) - Date.parse(date)) as [number, number])
    .filter(([from, to]) => to - from < DAY - 2 * HOUR)
  if (spans.length === 0) return resources.some(({ shifts }) => shifts.length > 0) ? [0, DAY] : [7 * HOUR, 18 * HOUR]
  const [from, to] = [Math.min(...spans.map(([start]) => start)), Math.max(...spans.map(([, end]) => end))]
  return to > DAY ? [0, DAY] : [Math.max(0, from - HOUR / 2), Math.min(DAY, to + HOUR / 2)]
}
