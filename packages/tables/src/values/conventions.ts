import type { Note, ReadOptions } from '../options.ts'

type Habit = 'DMY' | 'MDY' | 'POINT' | 'COMMA'

/** How a file writes its dates and numbers, as far as its unambiguous values show. */
export interface Conventions {
  options: ReadOptions
  prefersPoint: boolean
  note: Note
  saw(habit: Habit): void
  /** The one of two habits that the whole file keeps to. `otherwise` is for a file that shows neither. */
  decide<Choice extends Habit>(choices: [Choice, Choice], otherwise?: Choice): Choice | undefined
  /** `wanted` once a value has needed the whole file's evidence. Whoever then reads all of it sets `done`. */
  survey: 'not needed' | 'wanted' | 'done'
}

const TOLD: Record<Habit, string> = {
  DMY: 'Dates were read with the day first, as others in the file show.',
  MDY: 'Dates were read with the month first, as others in the file show.',
  POINT: 'Numbers like 1.234 were read with a decimal point, and those like 1,234 as thousands.',
  COMMA: 'Numbers like 1,234 were read with a decimal comma, and those like 1.234 as thousands.',
}

export function createConventions(options: ReadOptions, prefersPoint: boolean, note: Note): Conventions {
  const seen = new Set<Habit>()
  const conventions: Conventions = {
    options,
    prefersPoint,
    note,
    survey: 'not needed',
    saw: (habit) => void seen.add(habit),
    decide(choices, otherwise) {
      if (conventions.survey !== 'done') return void (conventions.survey = 'wanted')
      const shown = choices.filter((habit) => seen.has(habit))
      const habit = shown.length === 2 ? undefined : (shown[0] ?? otherwise)
      if (habit && habit !== otherwise) note(TOLD[habit])
      return habit
    },
  }
  return conventions
}
