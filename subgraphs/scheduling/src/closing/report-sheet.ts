import { cleanPng, findFiles, readFileBytes } from '@fieldgraph/platform'
import { territoryZone } from '../calendars/territory-zone.ts'
import type { Task, TaskAttachment, Tx } from '../database.ts'
import { atVersion } from '../forms/upsert-forms.ts'
import { dataTypeOf } from '../forms/widget-value.ts'
import { allWidgets, inOrder, valueAt, type Widget } from '../forms/widget.ts'
import { loadDetails } from '../task-types/details.ts'
import { loadTaskTypes } from '../task-types/ready-types.ts'
import { wordsFor, type Words } from './words.ts'

export interface Picture {
  caption: string
  bytes: Buffer
}

/** All that a report shows, as text in the task's locale. */
export interface Sheet {
  title: string
  company: string
  reference: string
  words: Words
  facts: [caption: string, text: string][]
  tables: { head: [string, string]; rows: [string, string][]; isAmount?: boolean }[]
  photos: Picture[]
  /** With those that it cannot show. */
  photoCount: number
  signatures: Picture[]
}

const MAX_PHOTOS = 6
const MAX_PICTURE_BYTES = 8 * 2 ** 20

/** Those that a PDF can hold, and that leave it small enough to mail. */
async function picturesOf(tx: Tx, rows: TaskAttachment[]): Promise<Picture[]> {
  const files = new Map(
    (await findFiles(tx, { ids: rows.map(({ fileId }) => fileId!) })).map((file) => [file.id, file]),
  )
  const pictures: Picture[] = []
  let room = MAX_PICTURE_BYTES
  for (const { fileId, content } of rows) {
    if (pictures.length === MAX_PHOTOS) break
    const { contentType, size } = files.get(fileId!)!
    // A PNG is written anew, so only a JPEG's size is known before it is read.
    const isPng = contentType === 'image/png'
    if (!isPng && (contentType !== 'image/jpeg' || size > room)) continue
    const stored = (await readFileBytes(tx, fileId!))!
    const bytes = isPng ? await cleanPng(stored) : stored
    if (!bytes || bytes.length > room) continue
    pictures.push({ caption: content ?? '', bytes: Buffer.from(bytes) })
    room -= bytes.length
  }
  return pictures
}

export async function loadSheet(tx: Tx, task: Task, kind: 'SERVICE_REPORT' | 'PROOF_OF_DELIVERY'): Promise<Sheet> {
  const locale = task.locale?.replace('_', '-') ?? 'en-GB'
  const words = wordsFor(locale)
  const timeZone = await territoryZone(tx, task.territory)
  const clock = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone })
  const number = (value: unknown): string =>
    new Intl.NumberFormat(locale, { maximumFractionDigits: 10 }).format(value as `${number}`)
  const amount = (value: unknown, unit?: string | null): string =>
    value === null ? '' : `${number(value)} ${unit ?? ''}`.trim()

  function shown(widget: Widget, value: unknown): string {
    const [type, text] = [dataTypeOf(widget), String(value)]
    if (type === 'BOOLEAN') return value ? words.yes : words.no
    if (type === 'OPTION') return widget.options.find((option) => option.value === value)?.description || text
    // A whole number may be a year or a serial number.
    if (type !== 'DATETIME') return type === 'STRING' || type === 'INTEGER' ? text : number(value)
    return text.includes('T')
      ? clock.format(new Date(text))
      : text.includes(':')
        ? text
        : new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }).format(new Date(text))
  }
  const answers = (widgets: Widget[], values: unknown): [string, string][] =>
    allWidgets(inOrder(widgets))
      .filter(
        ({ widget, path }) =>
          !['SUB_UI', 'MATERIAL', 'PAD', 'IMAGE'].includes(widget.type) && valueAt(values, path) != null,
      )
      .map(({ widget, path }) => [widget.prompt, shown(widget, valueAt(values, path))])

  const all = await tx.taskAttachment.findMany({
    where: { taskId: task.id },
    orderBy: [{ position: 'asc' }, { id: 'asc' }],
  })
  const ofType = (wanted: string): TaskAttachment[] => all.filter(({ type }) => type === wanted)
  const nameOf = (row: TaskAttachment | undefined): string =>
    [...new Set([row?.productName, row?.content ?? row?.product]), row?.colour, row?.size, row?.lot]
      .filter(Boolean)
      .join(', ')
  const forms: Sheet['tables'] = []
  for (const { processFlow, formVersion, parentId, values, content } of ofType('FORM')) {
    const form = await atVersion(tx, await tx.form.findFirst({ where: { externalId: processFlow } }), formVersion)
    forms.push({
      head: [content!, nameOf(all.find(({ id }) => id === parentId))],
      rows: answers((form?.widgets ?? []) as Widget[], values),
    })
  }
  const [type, details] = [
    (await loadTaskTypes(tx)).get(task.taskType ?? ''),
    (await loadDetails(tx, [task.id]))(task.id),
  ]
  const lines = details.lines.map(({ product, quantity, values }): [string, string] => [
    [product, ...answers(type?.lineFields ?? [], values).map((pair) => pair.join(': '))].join(', '),
    amount(quantity),
  ])
  const planned = ofType('ITEMS_PLANNED')
    .filter(nameOf)
    .map((row): [string, string] => [nameOf(row), amount(row.planned, row.unitOfMeasure)])
  const [start, resource] = [
    task.actualDateTime,
    task.scheduledForId ? await tx.resource.findFirst({ where: { id: task.scheduledForId } }) : null,
  ]
  const [company] = await tx.$queryRaw<{ name: string }[]>`SELECT name FROM platform.company`
  return {
    title: words[kind],
    company: company!.name,
    reference: task.externalId ?? '',
    words,
    facts: [
      [
        words.customer,
        [task.name, task.department, task.street, [task.postalCode, task.city].filter(Boolean).join(' ')]
          .filter(Boolean)
          .join('\n'),
      ],
      [words.worker, resource?.name ?? ''],
      [words.time, start ? clock.formatRange(start, +start + (task.actualDuration ?? 0) * 60_000) : ''],
    ],
    tables: [
      { head: [type?.name ?? '', ''], rows: answers(type?.header ?? [], details.header) },
      { head: [words.items, words.planned], rows: planned, isAmount: true },
      { head: [words.items, words.quantity], rows: lines, isAmount: true },
      ...forms,
      {
        head: [words.material, words.quantity],
        rows: ofType('MATERIAL').map((row) => [nameOf(row), amount(row.quantity, row.unitOfMeasure)]),
        isAmount: true,
      },
      { head: [words.barcodes, ''], rows: ofType('BARCODE').map(({ content }) => [content!, '']), isAmount: true },
      {
        head: [words.notes, ''],
        rows: ofType('NOTE')
          .filter(({ subType }) => subType?.toLowerCase() !== 'internal')
          .map(({ content }) => [content!, '']),
        isAmount: true,
      },
    ],
    photos: await picturesOf(tx, ofType('PHOTO')),
    photoCount: ofType('PHOTO').length,
    signatures: await picturesOf(tx, ofType('SIGNATURE')),
  }
}
