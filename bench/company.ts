import { seededRandom } from '@fieldgraph/solver'

export interface Size {
  tasks: number
  resources: number
  days: number
}

export interface Company {
  resources: object[]
  tasks: object[]
  from: string
  to: string
  /** A further task, which may be done on any of the days. */
  another(): { externalId: string }
}

const DAY_MS = 86_400_000
export const WEEK = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY']
const SKILLS = ['gas', 'water', 'power']

/**
 * A service company with 25 km² for each resource, whose technicians start from home. They have skills, a lunch break and
 * a limit on their working time. Of the tasks, half ask for a skill, a third have opening hours, a fifth prefer a
 * resource, and a tenth are in groups, crews or dependencies. Each is due on one day, or within three.
 */
export function madeUpCompany({ tasks, resources, days }: Size): Company {
  const random = seededRandom(1)
  const below = (limit: number): number => Math.floor(random() * limit)
  const side = (5 * Math.sqrt(resources)) / 111.2
  const point = (): { latitude: number; longitude: number } => ({
    latitude: random() * side,
    longitude: random() * side,
  })
  const first = (Math.floor(Date.now() / DAY_MS) + 7) * DAY_MS
  const time = (day: number, hour: number): string => new Date(first + day * DAY_MS + hour * 3_600_000).toISOString()
  let count = 0

  function task(firstDay: number, lastDay: number): { externalId: string; [field: string]: unknown } {
    return {
      externalId: `t${count++}`,
      name: 'Visit',
      territory: 'all',
      geocode: point(),
      estimatedDuration: 15 + 5 * below(7),
      weight: below(10),
      earliest: time(firstDay, 8),
      latest: time(lastDay, 16),
      ...(random() < 1 / 2 && { skill: SKILLS[below(3)] }),
      ...(random() < 1 / 3 && {
        openingHours: [
          { weekdays: WEEK, from: '08:00', to: '12:00' },
          { weekdays: WEEK, from: '13:00', to: '17:00' },
        ],
      }),
    }
  }

  const homes = Array.from({ length: resources }, point)
  const nearestTo = ({ latitude, longitude }: (typeof homes)[number]): number => {
    const distances = homes.map((home) => Math.hypot(home.latitude - latitude, home.longitude - longitude))
    return distances.indexOf(Math.min(...distances))
  }
  const rows: object[] = []
  while (rows.length < tasks) {
    const day = below(days)
    const some = (): object => task(day, Math.min(days - 1, day + 2 * (rows.length % 2)))
    const geocode = point()
    const key = `t${count}`
    const ties = [
      [{ taskGroupId: key }, { taskGroupId: key }],
      [
        { taskGroupId: key, subGroup: 'A' },
        { taskGroupId: key, subGroup: 'B' },
      ],
      [{}, { dependsOn: [{ externalId: key }] }],
    ]
    if (random() < 0.05 && rows.length + 2 <= tasks)
      rows.push(...ties[below(3)]!.map((fields) => ({ ...some(), geocode, ...fields })))
    else
      rows.push({
        ...some(),
        geocode,
        ...(random() < 0.2 && { preferredResource: { externalId: `r${nearestTo(geocode)}` }, skill: null }),
      })
  }

  return {
    resources: homes.map((start, index) => ({
      externalId: `r${index}`,
      name: `Van ${index}`,
      territories: ['all'],
      skills: SKILLS.filter((_, skill) => skill !== index % 4),
      timeZone: 'UTC',
      start,
      maxWeight: 100,
      maxWorkingMinutes: 480,
      workPatterns: [
        { weekdays: WEEK, from: '08:00', to: '17:00', breaks: [{ from: '11:30', to: '13:30', minutes: 30 }] },
      ],
    })),
    tasks: rows,
    from: time(0, 0).slice(0, 10),
    to: time(days - 1, 0).slice(0, 10),
    another: () => task(0, days - 1),
  }
}
