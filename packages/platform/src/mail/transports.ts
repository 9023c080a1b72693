import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Logger } from 'pino'
import type { Mail } from './render-mail.ts'

/** The id is the same on every attempt. */
export type Transport = (id: string, mail: Mail) => Promise<void>

export function smtpTransport(url: string, from: string): Transport {
  return async (id, { to, ...content }) => {
    const { createTransport } = await import('nodemailer')
    const transport = createTransport({
      url,
      connectionTimeout: 10_000,
      greetingTimeout: 10_000,
      socketTimeout: 30_000,
    })
    const messageId = `<${id}@${/@([^\s>]+)/.exec(from)?.[1]}>`
    await transport.sendMail({ ...content, from, to: { name: '', address: to }, messageId })
  }
}

/** Plain text, because the encoding of a real message would break its links across lines. */
export function outboxTransport(folder: string, logger: Logger): Transport {
  return async (id, { to, subject, text, attachments = [] }) => {
    const file = join(folder, `${id}.txt`)
    await mkdir(folder, { recursive: true, mode: 0o700 })
    await writeFile(file, `To: ${to}\nSubject: ${subject}\n\n${text}\n`, { mode: 0o600 })
    for (const { filename, content, encoding } of attachments)
      await writeFile(join(folder, `${id}-${filename}`), content, { encoding, mode: 0o600 })
    logger.info({ file }, 'No SMTP server is set, so a mail went to the outbox')
  }
}
