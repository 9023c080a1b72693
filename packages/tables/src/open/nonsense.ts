const FOREIGN = String.raw`[^\P{L}\p{Script=Latin}µ]`
const ACCENTED = String.raw`[^\P{Script=Latin}A-Za-z]`

/** What text in one code page looks like when it is read in another. */
const SIGNS = [
  // Bytes that the code page leaves unused.
  String.raw`[\u0080-\u009f\ufffd]`,
  // A symbol inside a word: Polish ł as ³, or ö from DOS as ”.
  String.raw`\p{L}[^\p{L}\p{M}\p{Z}\0-\x7f’‘´·–—…®™°×\u00ad«»、-〿・！-～]\p{Ll}`,
  String.raw`[£¥¤¦¨¬¯¸ƒˆ˜‡‰Ÿ]\p{Ll}{2}`,
  // A capital with an accent among small letters.
  String.raw`\p{Ll}[^\P{Lu}A-Z]\p{Ll}`,
  // Greek or Cyrillic as Western letters: a word of nothing but accents.
  String.raw`(?<!\p{L})${ACCENTED}{4,}(?!\p{L})`,
  // The reverse: a lone letter of another alphabet inside a Western word.
  String.raw`[A-Za-z][\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Hebrew}\p{Script=Arabic}](?<=${FOREIGN})[a-z]`,
]

const NONSENSE = new RegExp(SIGNS.join('|'), 'u')
/** East Asian text, two bytes a sign, as one Western letter or symbol for each byte. */
const RUN = /[\u00a1-\u00ff\u0152-\u0192\u2013-\u203a]{5,}/u

/** Where decoded text stops looking like a language, or -1. It cannot tell code pages that differ in letters alone. */
export function findNonsense(text: string, codePage: string): number {
  const index = text.search(NONSENSE)
  return index < 0 && /1252|8859-?15?$|latin-?1$/i.test(codePage) ? text.search(RUN) : index
}
