import { serve } from './loopback.ts'

const answer = (response, status, body) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))

/**
 * OSRM's table service, as its HTTP documentation describes it. Roads run along the equator at 30 km/h eastward and
 * 60 km/h westward, 100 km to a degree. North of 10° lies an island, and there is no road at all south of -10°.
 */
export async function osrm() {
  const state = { requests: [], isDown: false }
  const { url } = await serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://osrm')
    const [, service, version, profile, list] = pathname.split('/')
    if (state.isDown) return response.writeHead(502).end('Bad Gateway')
    if (service !== 'table' || version !== 'v1') return answer(response, 400, { code: 'InvalidService' })
    const points = list
      .split(';')
      .map((pair) => pair.split(',').map(Number))
      .map(([longitude, latitude]) => ({ longitude, latitude }))
    const [sources, destinations] = ['sources', 'destinations'].map(
      (name) =>
        searchParams
          .get(name)
          ?.split(';')
          .map((index) => points[index]) ?? points,
    )
    state.requests.push({ profile, sources: sources.length, destinations: destinations.length })
    if (points.length < 2) return answer(response, 400, { code: 'InvalidOptions' })
    if (sources.length > 100 || destinations.length > 100) return answer(response, 400, { code: 'TooBig' })
    if (points.some(({ latitude }) => latitude < -10))
      return answer(response, 400, { code: 'NoSegment', message: 'Could not find a matching segment' })

    const table = (value) =>
      sources.map((a) =>
        destinations.map((b) =>
          a.latitude > 10 === b.latitude > 10 ? Math.round(10 * value(b.longitude - a.longitude)) / 10 : null,
        ),
      )
    const wanted = (searchParams.get('annotations') ?? 'duration').split(',')
    return answer(response, 200, {
      code: 'Ok',
      ...(wanted.includes('duration') && { durations: table((east) => Math.abs(east) * (east > 0 ? 12_000 : 6000)) }),
      ...(wanted.includes('distance') && { distances: table((east) => Math.abs(east) * 100_000) }),
    })
  })
  return Object.assign(state, { url })
}

/** Nominatim's structured search. It knows the streets of one town, whose house numbers give the longitude. */
export async function nominatim() {
  const state = { requests: [], failures: 0 }
  const { url } = await serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://nominatim')
    const query = Object.fromEntries(searchParams)
    state.requests.push({ ...query, at: performance.now(), agent: request.headers['user-agent'] })
    if (state.failures-- > 0) return response.writeHead(429).end('Too Many Requests')
    if (pathname !== '/search' || query.format !== 'jsonv2' || query.q)
      return answer(response, 400, { error: { code: 400 } })
    const number = query.city === 'Equator' && /\d+/.exec(query.street)
    return answer(
      response,
      200,
      number ? [{ place_id: 1, lat: '0.0', lon: String(number[0] / 100), display_name: query.street }] : [],
    )
  })
  return Object.assign(state, { url })
}
