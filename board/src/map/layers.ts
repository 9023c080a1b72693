import { circleMarker, divIcon, latLng, marker, polyline, type LatLng, type Layer } from 'leaflet'
import type { PointFragment } from '../api/generated.ts'
import type { Resource, Stop, Task } from '../schedule/model.ts'
import { dateOf } from '../schedule/time.ts'

export const pointOf = ({ latitude, longitude }: PointFragment): LatLng => latLng(latitude, longitude)

/** The board's unit, which grows with the screen. Lines and dots on the canvas follow it. */
export const rem = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize)

/** The golden angle keeps neighbouring rows apart. */
export const colourOf = (row: number): string => `oklch(0.62 0.14 ${Math.round(250 + row * 137.5) % 360})`

/** The library would read a string as markup. */
export const textOf = (text: string, className = ''): HTMLElement =>
  Object.assign(document.createElement('span'), { textContent: text, className })

export function pin(
  point: LatLng,
  text: string,
  className: string,
  title: string,
  colour?: string,
): ReturnType<typeof marker> {
  const html = textOf(text, className)
  if (colour) html.style.setProperty('--trip', colour)
  return marker(point, { icon: divIcon({ html, className: 'pin', iconSize: [0, 0] }), keyboard: false, title })
}

/** A line for each day, from the resource's base and back. The ways are straight, and not the roads. */
function linesOf({ start, end }: Resource, stops: Stop[]): LatLng[][] {
  const days = new Map<string, PointFragment[]>()
  for (const { task, start: time } of stops)
    days.set(dateOf(time), [...(days.get(dateOf(time)) ?? []), ...(task.geocode ? [task.geocode] : [])])
  return [...days.values()].map((points) =>
    [start, ...points, end ?? start].flatMap((point) => (point ? pointOf(point) : [])),
  )
}

export interface Look {
  colour: string
  emphasis: 'chosen' | 'plain' | 'faint'
  selectedId: string | undefined
  onTask(id: string): void
  onResource(id: string): void
}

export function tripLayers(
  resource: Resource,
  stops: Stop[],
  { colour, emphasis, selectedId, onTask, onResource }: Look,
): Layer[] {
  const opacity = emphasis === 'faint' ? 0.22 : 0.85
  const unit = rem()
  const line = polyline(linesOf(resource, stops), {
    color: colour,
    weight: unit * (emphasis === 'chosen' ? 0.3 : 0.15),
    opacity,
  })
  const base =
    emphasis === 'chosen' && resource.start ? [pin(pointOf(resource.start), '⌂', 'base', resource.name, colour)] : []
  const marks = stops.flatMap(({ task }, index) => {
    if (!task.geocode) return []
    const point = pointOf(task.geocode)
    const mark =
      emphasis === 'chosen'
        ? pin(
            point,
            `${index + 1}`,
            task.id === selectedId ? 'number selected' : 'number',
            task.name,
            colour,
          ).setZIndexOffset(task.id === selectedId ? 500 : 100)
        : circleMarker(point, {
            radius: 0.27 * unit,
            stroke: false,
            fillColor: colour,
            fillOpacity: opacity,
          }).bindTooltip(() => textOf(task.name))
    return mark.on('click', () => onTask(task.id))
  })
  return [
    line.bindTooltip(() => textOf(resource.name), { sticky: true }).on('click', () => onResource(resource.id)),
    ...base,
    ...marks,
  ]
}

export function unplannedLayers(tasks: Task[], { selectedId, onTask }: Pick<Look, 'selectedId' | 'onTask'>): Layer[] {
  const unit = rem()
  return tasks.flatMap(({ id, name, geocode }) => {
    if (!geocode) return []
    const mark =
      id === selectedId
        ? pin(pointOf(geocode), '?', 'number selected', name)
        : circleMarker(pointOf(geocode), {
            radius: 0.35 * unit,
            color: '#d9730d',
            weight: 0.15 * unit,
            fillOpacity: 0.1,
          }).bindTooltip(() => textOf(name))
    return mark.on('click', () => onTask(id))
  })
}
