export interface Mapping {
  from: string
  to: string
}

const GREEK = 'αβγδεζηθικλμνξοπρςστυφχψω'
const IN_LATIN = 'a v g d e z i th i k l m n x o p r s s t y f ch ps o'.split(' ')
/** Latin letters that have no accent to strip. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', þ: 'th', ð: 'd', ı: 'i' }

/** Greek is typed in Latin letters by sound, by shape, or by both. These steps bring all of those to one form. */
const SOUNDS: [RegExp, string][] = [
  [/ch|ks|3/g, 'x'],
  [/ph/g, 'f'],
  [/th|8/g, 'ti'],
  [/w/g, 'o'],
  [/c/g, 'k'],
  [/([ae])[uyf]/g, '$1v'],
  [/ai/g, 'e'],
  [/o[uy]|[eo]i|[uy]/g, 'i'],
  [/mp|b/g, 'v'],
  [/nt/g, 'd'],
  [/gk|ng/g, 'g'],
]

const MAX_LETTERS = 40

const bare = (text: string): string =>
  text.normalize('NFKD').replaceAll(/\p{M}/gu, '').toLowerCase().replaceAll('ς', 'σ')

export interface Word {
  /** In lower case and Latin letters, without accents. */
  plain: string
  isGreek: boolean
  /** Its forms by sound. An `h` can stand for η or for χ. */
  sounds: string[]
}

function readWord(word: string): Word {
  const plain = word
    .replaceAll('ου', 'ou')
    .replaceAll(/([αε])υ/g, '$1v')
    .replaceAll(/[^a-z\d]/gu, (letter) => IN_LATIN[GREEK.indexOf(letter)] ?? PLAIN[letter] ?? letter)
  const heard = SOUNDS.reduce((text, [pattern, sound]) => text.replaceAll(pattern, sound), plain)
  const sounds = ['i', 'x'].map((sound) => heard.replaceAll('h', sound).replaceAll(/(\D)\1+/g, '$1'))
  const cut = (text: string): string => [...text].slice(0, MAX_LETTERS).join('')
  return {
    plain: cut(plain),
    isGreek: /\p{Script=Greek}/u.test(word),
    sounds: /^\d+$/.test(word) ? [] : [...new Set(sounds.map(cut))],
  }
}

/** A company's mappings apply first, in their order. One that names an accent needs that accent. */
export function wordsOf(text: string, mappings: Mapping[]): Word[] {
  const lower = (part: string): string => part.normalize().toLowerCase()
  const swap =
    (form: (part: string) => string) =>
    (result: string, { from, to }: Mapping) =>
      result.split(form(from)).join(form(to))
  const hasAccent = ({ from }: Mapping): boolean => /\p{M}/u.test(from.normalize('NFKD'))
  const accented = mappings.filter(hasAccent).reduce(swap(lower), lower(text))
  const mapped = mappings.filter((mapping) => !hasAccent(mapping)).reduce(swap(bare), bare(accented))
  return (mapped.match(/[\p{L}\p{N}]+/gu) ?? []).map(readWord)
}

// Sounds count only where one side is Greek, or `Bat` would find `Vat`. A mark says which script they came from.

export function storedForms({ plain, isGreek, sounds }: Word): string[] {
  return [
    plain,
    ...(isGreek
      ? sounds.map((sound) => `~${sound}`)
      : sounds.filter((sound) => sound !== plain).map((sound) => `^${sound}`)),
  ]
}

export function soughtForms({ plain, isGreek, sounds }: Word): string[] {
  return [plain, ...sounds.flatMap((sound) => (isGreek ? [sound, `~${sound}`, `^${sound}`] : `~${sound}`))]
}
