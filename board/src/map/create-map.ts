import { control, GridLayer, map as leafletMap, tileLayer, type Map as LeafletMap } from 'leaflet'
import type { Config } from '../api/session.ts'
import { textOf } from './layers.ts'

/** Stands in for tiles: a grid that moves with the map, so that panning and zooming still show. */
class Grid extends GridLayer {
  protected override createTile(): HTMLElement {
    return textOf('', 'grid-tile')
  }
}

export function createMap(container: HTMLElement, tiles: Config['tiles']): LeafletMap {
  const map = leafletMap(container, {
    preferCanvas: true,
    zoomSnap: 0.25,
    maxZoom: 18,
    attributionControl: Boolean(tiles),
    zoomAnimation: false,
  }).fitWorld()
  new Grid({ tileSize: 64 }).addTo(map)
  if (tiles) tileLayer(tiles.url, { attribution: textOf(tiles.attribution).innerHTML, className: 'tiles' }).addTo(map)
  control.scale({ imperial: false }).addTo(map)
  return map
}
