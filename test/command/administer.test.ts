import { join } from 'node:path'
import { expect, test } from 'vitest'
import { adminOf, signIn } from '../support/client.ts'
import { CALLBACK, discover, PASSWORD, signInAs, SOON } from '../support/oauth.ts'
import { ownServer, testFolder } from '../support/own-server.ts'
import { spawnCommand } from '../support/product.ts'
import { visitor } from '../support/visitor.ts'

/** Runs the command. Returns what it printed, or else its one line of complaint. */
async function run(data, line, input = '') {
  const { child, ended } = spawnCommand([...line.split(' '), '--data', data])
  child.stdin.end(input)
  const { code, stdout, stderr } = await ended
  return code === 0 ? JSON.parse(stdout) : stderr
}

test(
  'the command line creates a company, a user and a client, and recovers an administrator',
  { timeout: 240_000 },
  async () => {
    const server = await ownServer()
    const { data, url } = server
    const company = await run(data, 'company create --name Acme --time-zone Europe/Athens')
    expect(
      await (await signIn(url, company.clientId, company.clientSecret)).ask('{ me { company { id timeZone } } }'),
    ).toEqual({ company: { id: company.id, timeZone: 'Europe/Athens' } })

    const { clientId } = await run(
      data,
      `client create --company Acme --name Board --public --grant authorization_code --scope * --redirect-uri ${CALLBACK} --skip-consent`,
    )
    const app = { url, config: await discover(url, clientId) }
    const user = await run(
      data,
      `user create --company ${company.id} --email d@example.com --name D --role dispatcher --territory north south --external-id d --password-stdin`,
      `${PASSWORD}\n`,
    )
    const whoIs = async (person) =>
      (await (await signInAs(app, person)).ask('{ me { user { externalId territories role { name } } } }')).user
    expect(await whoIs(user)).toEqual({
      externalId: 'd',
      territories: ['north', 'south'],
      role: { name: 'Dispatcher' },
    })
    expect(await run(data, 'user create --email x@example.com --name X --role boss')).toBe(
      'fieldgraph: There is no role with externalId "boss".\n',
    )
    expect(await run(data, 'admin recover --company Nobody')).toContain('There is no company')

    const password = 'recovered at last'
    await (
      await visitor().open((await run(data, 'admin recover --company Acme --email D@example.com')).link)
    ).press('Set password', { password })
    expect((await whoIs({ ...user, password })).role.name).toBe('Administrator')

    const lost = await adminOf(server)
    await server.stop()
    const { clientSecret } = await run(data, 'admin recover')
    const restarted = await ownServer({ data, port: server.port })
    expect((await adminOf(restarted)).secret).toBe(clientSecret)
    await expect.poll(lost.status, SOON).toBe(401)
  },
)

test('without an installation, the command says so', async () => {
  expect(await run(join(testFolder(), 'nowhere'), 'admin recover')).toMatch(
    /^fieldgraph: There is no installation in .*\n$/,
  )
})
