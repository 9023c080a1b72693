import { strToU8, zipSync } from 'fflate'

const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const FORMATS = ['General', 'dd/mm/yyyy', 'd/m/yy\\ h:mm', '00000', '0.0%', 'h:mm']

/**
 * A workbook as Excel lays it out, with shared texts. `sheets` has rows by name. A cell is a text, a number,
 * `[number, format]`, or `{ xml }` for its attributes and content.
 */
export function workbook(sheets, properties = '') {
  const texts = []
  function cell(value, column, row) {
    if (value === null) return ''
    const [number, format = 'General'] = [value].flat()
    const rest =
      value.xml ??
      (typeof value === 'string'
        ? `t="s"><v>${texts.push(value) - 1}</v>`
        : `s="${FORMATS.indexOf(format)}"><v>${number}</v>`)
    return `<c r="${String.fromCharCode(65 + column)}${row}" ${rest}</c>`
  }
  const names = Object.keys(sheets)
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`
  const parts = Object.fromEntries(
    Object.values(sheets).map((rows, sheet) => [
      `xl/worksheets/s${sheet}.xml`,
      `<worksheet><sheetData>${rows.map((cells, index) => `<row r="${index + 1}">${cells.map((value, column) => cell(value, column, index + 1)).join('')}</row>`).join('')}</sheetData></worksheet>`,
    ]),
  )
  Object.assign(parts, {
    'xl/workbook.xml': `<workbook xmlns:r="${LINKS}"><workbookPr ${properties}/><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, index) => link(`s${index}`, 'worksheet', `worksheets/s${index}.xml`)).join('')}${link('t', 'sharedStrings', 'sharedStrings.xml')}${link('f', 'styles', '/xl/styles.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${texts.map((text) => `<si><r><t>${text.slice(0, 1)}</t></r><r><t>${text.slice(1).replaceAll('&', '&amp;')}</t></r><rPh><t>sound</t></rPh></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${FORMATS.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`).join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${FORMATS.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
  })
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))
}
