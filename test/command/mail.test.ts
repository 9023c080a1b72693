import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'
import { expect, onTestFinished, test } from 'vitest'
import { adminOf } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { invite } from '../support/oauth.ts'
import { ownServer } from '../support/own-server.ts'
import { readDatabase } from '../support/product.ts'

test('mail goes by SMTP, is retried after a passing failure, and is dropped for an unknown recipient', async () => {
  const [attempts, received] = [[], []]
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong')),
    onRcptTo({ address }, _, done) {
      const responseCode = address.startsWith('nobody') ? 550 : attempts.includes(address) ? undefined : 451
      attempts.push(address)
      done(responseCode && Object.assign(new Error('No'), { responseCode }))
    },
    onData: (stream, _, done) => text(stream).then((message) => done(void received.push(message))),
  })
  await once(smtp.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => smtp.close())
  const server = await ownServer({
    env: {
      FIELDGRAPH_SMTP_URL: `smtp://user:p%40ss@127.0.0.1:${smtp.server.address().port}`,
      FIELDGRAPH_MAIL_FROM: 'Acme <service@example.com>',
    },
  })
  const admin = await adminOf(server)
  for (const user of await admin.store('User', [
    { name: 'Nobody', email: 'nobody@example.com' },
    { name: '<i>', email: 'new@example.com' },
  ]))
    await invite(admin, user)

  const database = await connect(readDatabase(server.data).url)
  await expect.poll(async () => (await database.query('SELECT FROM platform.mail')).rowCount).toBe(0)
  expect(attempts.sort()).toEqual(['new@example.com', 'new@example.com', 'nobody@example.com'])
  expect(received).toHaveLength(1)
  const message = received[0].replaceAll('=\r\n', '')
  for (const part of [
    'From: Acme <service@example.com>',
    'Subject: Your account at My company',
    `${server.url}/invitation?token`,
    '<p>Hello &lt;i&gt;,</p>',
  ])
    expect(message).toContain(part)
})
