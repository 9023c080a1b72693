import { expect, test } from 'vitest'
import { soughtForms, storedForms, wordsOf } from './spellings.ts'

const finds = (sought, text, mappings = []) => {
  const stored = wordsOf(text, mappings).flatMap(storedForms)
  return wordsOf(sought, mappings).every((word) =>
    soughtForms(word).some((form) => stored.some((each) => each.startsWith(form))),
  )
}

test.each([
  ['Χρήστος', ['χρηστοσ', 'christos', 'xristos', 'xrhstos', 'hristos']],
  ['Θεσσαλονίκη', ['thessaloniki', 'thesalonikh', '8essaloniki']],
  ['Μπύρα', ['bira', 'mpyra', 'mpura']],
  ['Ευθυμίου', ['efthimiou', 'euthymioy', 'evthymiou']],
  ['Αλέξανδρος', ['alexandros', 'aleksandros', 'ale3andros']],
  ['Ηράκλειο', ['iraklio', 'hrakleio']],
  ['Παιδικό', ['paidiko', 'pediko']],
  ['Straße', ['STRASSE']],
  ['Crème', ['creme']],
])('%s and its other spellings find each other', (word, spellings) => {
  expect(spellings.filter((spelling) => !finds(spelling, word) || !finds(word, spelling))).toEqual([])
})

test('a beginning finds its word, and sounds alone do not join two Latin words', () => {
  expect(['πα', 'pa', 'paid', 'ped'].map((part) => finds(part, 'Παιδικό'))).toEqual([true, true, true, true])
  expect([finds('bat', 'Vat'), finds('3', 'Ξύδι'), finds('gala', 'Μέλι')]).toEqual([false, false, false])
})

test("a company's mapping of an accented letter leaves the plain one alone", () => {
  const mappings = [{ from: 'ü', to: 'ue' }]
  expect([finds('mueller', 'Müller', mappings), finds('bue', 'Bus', mappings)]).toEqual([true, false])
})
