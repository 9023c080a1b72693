import { KEY, type Leaf } from '../shape.ts'

export const SPREADSHEET_ERROR = /^#(N\/A|NV|NAME\?|(REF|BEZUG|VALUE|WERT|DIV\/0|NUM|NULL|SPILL|UNCALCULATED)!|#{3,})$/
export const SHORTENED = /^\d[.,]\d+E\+\d+$/i

export const isPostalCode = ({ path }: Leaf): boolean => path.at(-1) === 'postalCode'

export const isKeyAsDecimal = (text: string, { shape, path }: Leaf): boolean =>
  (shape.kind === 'ref' || path[0] === KEY) && /^\d+\.0$/.test(text)

/** Whether a spreadsheet could have made this text of another value. In CSV, a leading apostrophe says that none has. */
export function looksAltered(cell: string, leaf: Leaf): boolean {
  const text = cell.replace(/^'+/, '')
  return (
    SPREADSHEET_ERROR.test(text) ||
    SHORTENED.test(text) ||
    isKeyAsDecimal(text, leaf) ||
    (isPostalCode(leaf) && /^\d{3,}(\.0)?$/.test(text))
  )
}
