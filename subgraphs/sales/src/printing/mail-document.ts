import { field, once, parseInput, queueMail, ref, refuse, renderMail } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { inline } from '../downloads/file.ts'
import type { MutationMailDocumentArgs } from '../generated/resolvers.ts'
import { money } from '../money/amounts.ts'
import { renderSheet } from './render-document.ts'
import { loadSheet } from './sheet.ts'

const schema = z.object({
  document: ref,
  to: z.array(field.email).min(1).max(10).nullish(),
  formats: field.withDefault(
    z
      .array(z.enum(['PDF', 'UBL']))
      .min(1)
      .max(2),
    ['PDF'],
  ),
  message: field.text(2000).nullish(),
  idempotencyKey: field.idempotencyKey,
})

const TEMPLATE = {
  subject: '{{ title }} {{ number }} from {{ seller }}',
  text: '{% if message != "" %}{{ message }}\n\n{% endif %}{{ title }} {{ number }}, for {{ total }}, is attached.\n\n{{ seller }}',
}

export async function mailDocument(
  { store, principal: actor, services }: Context,
  args: MutationMailDocumentArgs,
): Promise<{ sentTo: string[] }> {
  const input = parseInput(schema, args)
  const { sheet, email } = await store.snapshot(async (tx) => {
    const loaded = await loadSheet(tx, input.document)
    if (!loaded.document.number) refuse('NOT_ISSUED', ['document'], 'A draft cannot be mailed.')
    return {
      sheet: loaded,
      email: (await tx.account.findFirstOrThrow({ where: { id: loaded.document.accountId! } })).email,
    }
  })
  const { document, title, seller } = sheet
  const recipients = [
    ...new Set(input.to ?? [email ?? refuse('REQUIRED', ['to'], 'to is required, because the account has no email.')]),
  ]
  const files = await Promise.all([...new Set(input.formats)].map((format) => inline(renderSheet(sheet, format))))
  const attachments = files.map(({ name, contentType, base64 }) => ({
    filename: name,
    contentType,
    content: base64,
    encoding: 'base64' as const,
  }))
  const values = {
    title,
    number: document.number!,
    seller: seller.name!,
    total: money(document.payable, document.currency),
    message: input.message ?? '',
  }
  return store.write('mail', (tx) =>
    once(tx, { actor, operation: 'mailDocument', args }, async () => {
      for (const to of recipients)
        await queueMail(tx, {
          actor,
          vault: services.vault,
          mail: { ...(await renderMail(to, TEMPLATE, values)), attachments },
        })
      return { sentTo: recipients }
    }),
  )
}
