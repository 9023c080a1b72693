import { valueAt, type Place } from './compile-check.ts'
import type { Rule } from './compile-rule.ts'
import { isChanged, isNewLine, RuleFault, startRun, type Edit } from './run.ts'
import { isOfLine, type Sheet } from './sheet.ts'

/** Rules that watch one another's fields get so many rounds to settle. */
const MAX_ROUNDS = 20
const MAX_LENGTH = 10_000

const keyOf = (field: string, place: Place): string => (isOfLine(field) ? `${field} ${place}` : field)

/**
 * Runs the assignments of one phase, in the order of the rules, and then those that their changes set off.
 * A rule on load, on a new line or on a change only suggests: it leaves alone what the caller has entered.
 */
export function assignValues(all: Rule[], edit: Edit, phase: 'BEFORE_SAVE' | 'SAVE'): Sheet {
  const rules = all.filter(({ value, isEarly }) => value && !(isEarly && phase === 'SAVE'))
  const run = startRun()
  let { sheet } = edit
  /** By rule, the watched fields that have changed since it last ran. */
  const unseen = new Map(rules.map((rule) => [rule, new Set<string>()]))
  const changers = new Set<Rule>()

  const isOmitted = (field: string, place: Place): boolean => edit.isOmitted(field, isOfLine(field) ? place : undefined)
  const isFree = ({ assign }: Rule, place: Place): boolean =>
    isOmitted(assign!.field, place) || !isChanged(edit, assign!.field, place)

  function noteChanges(former: Sheet, places: Place[]): void {
    for (const rule of rules) {
      run.guard(rule, (spend) => spend(rule.watch.length * places.length))
      for (const field of rule.watch)
        for (const place of isOfLine(field) ? places : [undefined])
          if (valueAt(former, place, field) !== valueAt(sheet, place, field)) unseen.get(rule)!.add(keyOf(field, place))
    }
  }

  function apply(rule: Rule, wanted: (place: Place) => boolean): void {
    const [{ field }, former] = [rule.assign!, sheet]
    const next = { header: sheet.header, lines: [...sheet.lines] }
    let hasChanged = false
    for (const place of run.placesOf(rule, former, wanted)) {
      const value = run.evaluate(rule, rule.value!, former, place)
      if (String(value).length > MAX_LENGTH)
        throw new RuleFault('RULE_FAILED', rule, `gives a value of over ${MAX_LENGTH} characters`)
      if (value === valueAt(next, place, field)) continue
      hasChanged = true
      if (isOfLine(field)) next.lines[place!] = { ...next.lines[place!], [field]: value }
      else next.header = { ...next.header, [field]: value }
    }
    if (!hasChanged) return
    changers.add(rule)
    if (rule.isEarly) run.guard(rule, (spend) => spend(100 * next.lines.length))
    sheet = rule.isEarly && edit.refresh ? edit.refresh(next) : next
    noteChanges(former, [...sheet.lines.keys()])
  }

  function settle(): void {
    for (let round = 0; ; round++) {
      if (rules.every((rule) => unseen.get(rule)!.size === 0)) return
      if (round === MAX_ROUNDS) {
        const [first, ...others] = changers
        const partners = others.map(({ name }) => `"${name}"`).join(', ')
        throw new RuleFault('RULE_CYCLE', first!, `never settles${partners && `, together with ${partners}`}`)
      }
      changers.clear()
      for (const rule of rules) {
        const changes = unseen.get(rule)!
        if (changes.size === 0) continue
        unseen.set(rule, new Set())
        apply(rule, (place) => isFree(rule, place) && rule.watch.some((field) => changes.has(keyOf(field, place))))
      }
    }
  }

  function suggests(rule: Rule, place: Place): boolean {
    if (!isFree(rule, place)) return false
    // An input that replaces the row has lost what the rule gave it before.
    const isLost = isOmitted(rule.assign!.field, place)
    return (
      rule.on.includes('LOAD') ||
      (rule.on.includes('NEW_LINE') && (isLost || isNewLine(edit, place))) ||
      rule.watch.some((field) => isChanged(edit, field, place) || (isLost && valueAt(sheet, place, field) !== null))
    )
  }

  if (phase === 'BEFORE_SAVE') {
    for (const rule of rules) {
      const changes = unseen.get(rule)!
      unseen.set(rule, new Set())
      const isSetOff = (place: Place): boolean => rule.watch.some((field) => changes.has(keyOf(field, place)))
      apply(rule, (place) => suggests(rule, place) || (isFree(rule, place) && isSetOff(place)))
    }
    settle()
  }
  for (const rule of rules.filter(({ on }) => on.includes(phase))) {
    apply(rule, () => true)
    settle()
  }
  return sheet
}
