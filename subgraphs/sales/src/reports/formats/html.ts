import { escapeXml } from '@fieldgraph/xml'
import type { Column } from '../report.ts'
import { isNumber, labelOf, type Table } from './table.ts'

const STYLE = `body{font:14px/1.4 system-ui,sans-serif;margin:2em;color:#1b1f24}h1{font-size:1.4em;margin:0}p{color:#5b6470}
table{border-collapse:collapse}th,td{padding:.3em .8em;border-bottom:1px solid #d5d9df;text-align:left;vertical-align:top}
th{background:#eceff3;position:sticky;top:0}.n{text-align:right;font-variant-numeric:tabular-nums}.n,.s{white-space:nowrap}`

const classOf = (column: Column, cell: string | null): string =>
  isNumber(column) ? ' class="n"' : cell && cell.length <= 16 ? ' class="s"' : ''

export async function* writeHtml({ title, subtitle, columns, batches }: Table): AsyncGenerator<string> {
  const row = (tag: string, cells: (string | null)[]): string =>
    `<tr>${cells.map((cell, index) => `<${tag}${classOf(columns[index]!, cell)}>${escapeXml(cell ?? '')}</${tag}>`).join('')}</tr>\n`
  let head = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeXml(title)}</title><style>${STYLE}</style>
<h1>${escapeXml(title)}</h1><p>${escapeXml(subtitle)}</p><table><thead>${row('th', columns.map(labelOf))}</thead><tbody>\n`
  for await (const rows of batches) {
    yield head + rows.map((cells) => row('td', cells)).join('')
    head = ''
  }
  yield '</tbody></table></html>\n'
}
