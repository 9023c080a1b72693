import { fileName, groupBy, insertFile, queueMail, Refusal, renderMail, type Job } from '@fieldgraph/platform'
import type { Dependencies } from '../context.ts'
import { SCHEDULE_LOCK, type TaskClosing } from '../database.ts'
import { addAttachments, newAttachment } from '../records/store-attachments.ts'
import { bookMaterial } from './book-material.ts'
import { drawReport } from './report-pdf.ts'
import { loadSheet } from './report-sheet.ts'

const MAIL = { subject: '{{ title }} {{ reference }}', text: '{{ attached }}\n\n{{ company }}' }

/** The report, its mails and the mark that they are made commit together. */
async function makeReport(
  { storeFor, services: { vault } }: Dependencies,
  { actor }: Job,
  { id, taskId, report, reportFileId }: TaskClosing,
): Promise<void> {
  if (report === 'NONE' || reportFileId) return
  const store = storeFor(actor)
  const [task, sheet] = await store.snapshot(async (tx) => {
    const found = await tx.task.findFirstOrThrow({ where: { id: taskId } })
    return [found, await loadSheet(tx, found, report as 'SERVICE_REPORT')] as const
  })
  const { title, reference, company, words } = sheet
  const [bytes, name] = [
    await drawReport(sheet),
    fileName({ name: `${title} ${reference}`.trim(), extension: 'pdf', content: [] }),
  ]
  const attachments = [
    { filename: name, contentType: 'application/pdf', content: bytes.toString('base64'), encoding: 'base64' as const },
  ]
  await store.write(SCHEDULE_LOCK, async (tx, record) => {
    if (!(await tx.taskClosing.count({ where: { id, reportFileId: null } }))) return
    const fileId = await insertFile(tx, actor, {
      name,
      contentType: 'application/pdf',
      size: bytes.length,
      ownerId: taskId,
      bytes,
    })
    await tx.taskClosing.updateMany({ where: { id }, data: { reportFileId: fileId } })
    await addAttachments({ tx, record }, [newAttachment(actor, { taskId, type: 'REPORT', subType: report, fileId })])
    const addresses = (task.email?.split(';') ?? []).map((address) => address.trim()).filter(Boolean)
    for (const [to] of groupBy(addresses, (address) => address.toLowerCase()).values())
      await queueMail(tx, {
        actor,
        vault,
        mail: {
          ...(await renderMail(to!, MAIL, { title, reference, company, attached: words.attached })),
          attachments,
        },
      })
  })
}

/** Each step can be repeated. The report does not wait for Sales. */
export async function runClosing(dependencies: Dependencies, job: Job): Promise<void> {
  const { id, actor } = job
  const store = dependencies.storeFor(actor)
  const closing = await store.read((tx) => tx.taskClosing.findFirst({ where: { id, doneAt: null } }))
  if (!closing) return
  const note = (data: Partial<Pick<TaskClosing, 'invoiceId' | 'fault' | 'doneAt'>>): Promise<unknown> =>
    store.read((tx) => tx.taskClosing.updateMany({ where: { id }, data }))
  await makeReport(dependencies, job, closing)
  const order = [{ reference: 'asc' }, { id: 'asc' }] as const
  const material = await store.read((tx) =>
    tx.taskAttachment.findMany({ where: { taskId: closing.taskId, closingId: id }, orderBy: [...order] }),
  )
  try {
    await note({
      invoiceId: await bookMaterial(dependencies, actor, closing, material),
      fault: null,
      doneAt: new Date(),
    })
  } catch (error) {
    if (error instanceof Refusal) await note({ fault: error.userErrors.map(({ message }) => message).join(' ') })
    throw error
  }
}
