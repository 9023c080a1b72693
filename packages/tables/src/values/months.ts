import { folded } from '../shape.ts'

const LANGUAGES = ['en', 'de', 'de-AT', 'fr', 'es', 'it', 'nl', 'pt', 'el', 'pl', 'sv', 'da']

let months: Map<string, number> | undefined

function listMonths(): Map<string, number> {
  const names = new Map([
    ['sept', 9],
    ['mrz', 3],
  ])
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { month, day: 'numeric', timeZone: 'UTC' })
      for (let index = 0; index < 12; index++)
        names.set(
          folded(format.formatToParts(Date.UTC(2000, index)).find(({ type }) => type === 'month')!.value),
          index + 1,
        )
    }
  }
  return names
}

/** From 1. */
export const monthNamed = (name: string): number | undefined => (months ??= listMonths()).get(folded(name))
