import { latLngBounds, layerGroup, type LayerGroup, type Map as LeafletMap, type Marker } from 'leaflet'
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react'
import { PositionsDocument, type PointFragment } from '../api/generated.ts'
import type { Config } from '../api/session.ts'
import { HOUR, momentOf } from '../schedule/time.ts'
import { useDesk, type Desk } from '../shell/desk.ts'
import { unplannedOf } from '../unplanned/unplanned-list.tsx'
import { createMap } from './create-map.ts'
import { colourOf, pin, pointOf, rem, tripLayers, unplannedLayers } from './layers.ts'

const STALE_MS = HOUR / 4

/** Redraws only the trips that have changed. */
function useTrips(
  map: LeafletMap | undefined,
  { schedule, stops, selected, selectedResourceId, now, open, selectResource }: Desk,
): void {
  const drawn = useRef(new Map<string, { key: string; group: LayerGroup }>())
  const onTask = useRef(open)
  const onResource = useRef(selectResource)
  const selectedId = selected?.id
  useEffect(() => {
    if (!map) return
    const stale = new Set(drawn.current.keys())
    function draw(id: string, key: string, layers: () => Parameters<typeof layerGroup>[0]): void {
      stale.delete(id)
      if (drawn.current.get(id)?.key === key) return
      drawn.current.get(id)?.group.remove()
      drawn.current.set(id, { key, group: layerGroup(layers()).addTo(map!) })
    }
    const handlers = { selectedId, onTask: onTask.current, onResource: onResource.current }
    schedule?.resources.forEach((resource, row) => {
      const own = stops.get(resource.id) ?? []
      const emphasis = resource.id === selectedResourceId ? 'chosen' : selectedResourceId ? 'faint' : 'plain'
      const key = [
        row,
        emphasis,
        emphasis === 'chosen' && selectedId,
        own.map(({ task }) => task.id + task.version),
      ].join()
      draw(resource.id, key, () => tripLayers(resource, own, { ...handlers, colour: colourOf(row), emphasis }))
    })
    const waiting = schedule ? unplannedOf(schedule, now) : []
    draw('', waiting.map(({ id, version }) => `${id}${version}${id === selectedId}`).join(), () =>
      unplannedLayers(waiting, handlers),
    )
    for (const id of stale) {
      drawn.current.get(id)!.group.remove()
      drawn.current.delete(id)
    }
  }, [map, schedule, stops, selectedId, selectedResourceId, now])
}

function usePositions(map: LeafletMap | undefined, { api, view, schedule, now, selectResource }: Desk): void {
  const resources = schedule?.resources
  const choose = useRef(selectResource)
  const ages = useRef(new Map<Marker, number>())
  const greyOut = (): void => ages.current.forEach((at, van) => van.setOpacity(Date.now() - at > STALE_MS ? 0.45 : 1))
  useEffect(greyOut, [now])
  useEffect(() => {
    if (!map || !resources) return undefined
    const group = layerGroup().addTo(map)
    const vans = new Map<string, Marker>()
    const stop = api.follow(PositionsDocument, () => ({ territory: view.territory }), {
      next({ positionsChanged }) {
        for (const {
          resource: { id },
          geocode,
          at,
        } of positionsChanged) {
          const row = resources.findIndex((each) => each.id === id)
          if (row < 0) continue
          const { name } = resources[row]!
          if (!vans.has(id))
            vans.set(
              id,
              pin(pointOf(geocode), name.split(',')[0]!, 'van', name, colourOf(row))
                .setZIndexOffset(200)
                .on('click', () => choose.current(id))
                .addTo(group),
            )
          const van = vans.get(id)!.setLatLng(pointOf(geocode))
          van.getElement()!.title = `${name}, ${momentOf(view.zone.wall(at))}`
          ages.current.set(van, Date.parse(at))
        }
        greyOut()
      },
    })
    return () => {
      stop()
      group.remove()
      ages.current.clear()
    }
  }, [api, map, view, resources])
}

/** Shows the selected trip or task, and without one everything. */
function fit(map: LeafletMap, { schedule, stops, selected, selectedResourceId, now }: Desk): void {
  if (!schedule) return
  const resources = schedule.resources.filter(({ id }) => id === (selectedResourceId ?? id))
  const tasks = [
    ...resources.flatMap(({ id }) => stops.get(id) ?? []).map(({ task }) => task),
    ...(selectedResourceId ? [] : unplannedOf(schedule, now)),
  ]
  const points = [
    ...resources.map(({ start }) => start),
    ...tasks.map(({ geocode }) => geocode),
    selected?.geocode,
  ].filter((point): point is PointFragment => Boolean(point))
  if (points.length === 0) return
  // The margins keep marks from under the buttons.
  const unit = rem()
  map.fitBounds(latLngBounds(points.map(pointOf)), {
    paddingTopLeft: [4.5 * unit, 3.8 * unit],
    paddingBottomRight: [3 * unit, 1.5 * unit],
    maxZoom: 15,
    animate: false,
  })
}

export function TripMap({ tiles }: { tiles: Config['tiles'] }): ReactElement {
  const desk = useDesk()
  const box = useRef<HTMLDivElement>(null)
  const [map, setMap] = useState<LeafletMap>()
  const [isShown, setShown] = useState(true)
  useEffect(() => {
    const made = createMap(box.current!, tiles)
    const observer = new ResizeObserver(() => made.invalidateSize())
    observer.observe(box.current!)
    setMap(made)
    return () => {
      observer.disconnect()
      made.remove()
    }
  }, [tiles])
  const refit = useEffectEvent(() => map && isShown && fit(map.invalidateSize(), desk))
  const isLoaded = desk.schedule !== undefined
  useEffect(() => void refit(), [map, isShown, isLoaded, desk.view, desk.selectedResourceId])
  useTrips(map, desk)
  usePositions(map, desk)
  return (
    <section className={`map-pane ${isShown ? '' : 'folded'}`} aria-label="Map">
      <div ref={box} className="map" role="application" aria-label="Trips and positions" />
      <div className="buttons">
        {isShown && (
          <button onClick={() => (desk.selectedResourceId ? desk.selectResource(undefined) : map && fit(map, desk))}>
            Show all
          </button>
        )}
        <button onClick={() => setShown(!isShown)}>{isShown ? 'Hide map' : 'Show map'}</button>
      </div>
    </section>
  )
}
