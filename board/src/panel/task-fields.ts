import type { TaskInput } from '../api/generated.ts'
import type { Task } from '../schedule/model.ts'
import { DAY, HOUR, inputOf, readInput, type Zone } from '../schedule/time.ts'
import type { View } from '../schedule/view.ts'

const TEXTS = ['name', 'territory', 'accountNumber', 'street', 'postalCode', 'city', 'skill', 'remarks'] as const

/** What the form's inputs hold. */
export type Fields = Record<
  (typeof TEXTS)[number] | 'earliest' | 'latest' | 'estimatedDuration' | 'priority' | 'geocode',
  string
>

export function fieldsOf(task: Task | undefined, { zone, date, territory }: View, firstTerritory = ''): Fields {
  const texts = Object.fromEntries(TEXTS.map((name) => [name, task?.[name] ?? ''])) as Record<
    (typeof TEXTS)[number],
    string
  >
  if (!task) {
    const day = Date.parse(date)
    return {
      ...texts,
      territory: territory ?? firstTerritory,
      earliest: inputOf(day),
      latest: inputOf(day + DAY - HOUR),
      estimatedDuration: '60',
      priority: '0',
      geocode: '',
    }
  }
  const { earliest, latest, estimatedDuration, priority, geocode } = task
  return {
    ...texts,
    earliest: inputOf(zone.wall(earliest)),
    latest: inputOf(zone.wall(latest)),
    estimatedDuration: `${estimatedDuration}`,
    priority: `${priority}`,
    geocode: geocode ? `${geocode.latitude}, ${geocode.longitude}` : '',
  }
}

export const POSITION = String.raw`\s*-?\d+(\.\d+)?[,;\s]+-?\d+(\.\d+)?\s*`

function valueOf(name: string, text: string, zone: Zone): unknown {
  if (text.trim() === '') return null
  if (name === 'earliest' || name === 'latest') return zone.instant(readInput(text))
  if (name === 'estimatedDuration' || name === 'priority') return Number(text)
  const [latitude, longitude] = text
    .trim()
    .split(/[,;\s]+/)
    .map(Number)
  return name === 'geocode' ? { latitude, longitude } : text
}

/** Only what is given is sent, so that someone else's change to another field stands. */
export function taskInput(given: Partial<Fields>, zone: Zone): TaskInput {
  return Object.fromEntries(Object.entries(given).map(([name, text]) => [name, valueOf(name, text, zone)]))
}
