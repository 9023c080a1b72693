import { IN_BULK, keysOf, listed, upsertOutcomes, userRefs, type Layout, type Shape } from '@fieldgraph/platform'
import { WEEKDAYS } from '../calendars/wall-clock.ts'
import { toGeocode } from '../places/geocode.ts'
import { findResources } from '../resources/find-resources.ts'
import { upsertResources } from '../resources/upsert-resources.ts'
import { fieldsOf, type SchedulingTransfer } from './fields.ts'
import { territorySpeller } from './territory-names.ts'

const dayIndex = (name: string): number => WEEKDAYS.findIndex((weekday) => weekday.startsWith(name.toUpperCase()))

/** Reads `Mon-Fri 08:00-17:00; Sat 08:00-12:00`. */
function readWeek(text: string): { weekdays: string[]; from: string; to: string }[] | undefined {
  const patterns = text
    .split(/\s*[;,|]\s*/)
    .filter(Boolean)
    .map((part) => {
      const [, first = '?', last = first, from, to] =
        /^([a-z]{2,9})(?:\s?[-–]\s?([a-z]{2,9}))?\s+([\d:.]+)\s?[-–]\s?([\d:.]+)$/i.exec(part) ?? []
      const [start, end] = [dayIndex(first), dayIndex(last)]
      const weekdays = [...WEEKDAYS, ...WEEKDAYS].slice(start, end + (end < start ? 8 : 1))
      return start < 0 || end < 0 ? undefined : { weekdays, from: from!, to: to! }
    })
  return patterns.every((pattern) => pattern !== undefined) ? patterns : undefined
}

function layout(): Layout {
  const fields = fieldsOf('ResourceInput')
  return {
    element: 'Resource',
    fields: { ...fields, workPatterns: { ...fields.workPatterns, spelling: readWeek } as Shape },
    aliases: {
      latitude: 'start.latitude',
      longitude: 'start.longitude',
      territory: 'territories',
      skill: 'skills',
      workingHours: 'workPatterns',
    },
    keptWhenEmpty: ['timeZone'],
  }
}

export const resourceTransfer: SchedulingTransfer = {
  exportScope: 'resources:read',
  layout,
  async write(sitting, resources) {
    const spell = await territorySpeller(sitting)
    for (const resource of resources)
      if (Array.isArray(resource.territories)) resource.territories = resource.territories.map(spell)
    return upsertOutcomes(resources, await upsertResources(sitting.context, { resources, ...IN_BULK }), sitting.changes)
  },
  filter: () => fieldsOf('ResourceFilter'),
  async *read({ tx, context }, filter, since) {
    const pages = listed(tx, { log: 'scheduling', since, entity: 'Resource' }, (page, only) =>
      findResources(context, { ...page, filter: { ...filter, ...only } }),
    )
    for await (const rows of pages) {
      const user = await userRefs(
        context,
        rows.map(({ userId }) => userId),
      )
      yield rows.map((row) => ({
        ...row,
        ...keysOf(row),
        start: toGeocode(row.startLatitude, row.startLongitude),
        end: toGeocode(row.endLatitude, row.endLongitude),
        user: user(row.userId),
      }))
    }
  },
}
