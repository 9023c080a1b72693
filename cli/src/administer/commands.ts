import { existsSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import type { Administration } from '@fieldgraph/identity'
import { Option, type Command } from 'commander'
import { fail } from '../fail.ts'
import { dataOption } from '../flags.ts'
import type { InstallationFlags } from './with-installation.ts'

type ClientInput = Parameters<Administration['createClient']>[0]

interface UserFlags {
  email: string
  name: string
  role: string
  territory?: string[]
  externalId?: string
  passwordStdin?: boolean
}

interface ClientFlags extends Pick<ClientInput, 'name' | 'allowShortPkceVerifier' | 'skipConsent' | 'allCompanies'> {
  public?: boolean
  grant: string[]
  scope: string[]
  redirectUri?: string[]
  postLogoutRedirectUri?: string[]
}

const companyOption = (): Option => new Option('--company <name or id>', 'the company (default: the first one)')
const passwordOption = (): Option =>
  new Option('--password-stdin', 'read the password from standard input, and print no link')

const readPassword = async ({ passwordStdin }: { passwordStdin?: boolean }): Promise<string | undefined> =>
  passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : undefined

function action<Flags>(
  work: (administration: Administration, flags: Flags & InstallationFlags) => Promise<object>,
): (flags: Flags & InstallationFlags) => Promise<void> {
  return async (flags) =>
    (await import('./with-installation.ts')).withInstallation(flags, (administration) => work(administration, flags))
}

const showUser = ({
  user: { id, companyId, email },
  link,
}: Awaited<ReturnType<Administration['createUser']>>): object => ({ id, companyId, email, link })

const createCompany = action<{ name: string; timeZone?: string }>(async (administration, { name, timeZone }) => {
  const { company, clientId, clientSecret } = await administration.createCompany({ name, timeZone })
  return { id: company.id, name: company.name, clientId, clientSecret }
})

const createUser = action<UserFlags>(async (administration, flags) => {
  const { email, name, externalId, territory, role } = flags
  const input = { email, name, externalId, territories: territory ?? [], role: { externalId: role } }
  return showUser(await administration.createUser(input, await readPassword(flags)))
})

const createClient = action<ClientFlags>(async (administration, flags) => {
  const { client, secret } = await administration.createClient({
    name: flags.name,
    type: flags.public ? 'PUBLIC' : 'CONFIDENTIAL',
    grants: flags.grant.map((grant) => grant.toUpperCase()) as ClientInput['grants'],
    scopes: flags.scope.flatMap((list) => list.split(/[\s,]+/)),
    redirectUris: flags.redirectUri ?? [],
    postLogoutRedirectUris: flags.postLogoutRedirectUri ?? [],
    allowShortPkceVerifier: flags.allowShortPkceVerifier ?? false,
    skipConsent: flags.skipConsent ?? false,
    allCompanies: flags.allCompanies ?? false,
  })
  return { id: client.id, companyId: client.companyId, clientId: client.clientId, clientSecret: secret }
})

const recover = action<Partial<UserFlags>>(async (administration, flags) => {
  if (flags.email !== undefined)
    return showUser(await administration.recoverUser(flags.email, await readPassword(flags)))
  const { client, secret } = await administration.recoverClient()
  const file = join(flags.data, 'admin-secret')
  if (client.clientId === 'admin' && existsSync(file)) await writeFile(file, secret!)
  return { companyId: client.companyId, clientId: client.clientId, clientSecret: secret }
})

/** They work on the data folder, or on DATABASE_URL, whether the server runs or not. */
export function addAdministration(program: Command): void {
  const command = (noun: string, about: string, verb: string): Command =>
    program.command(noun).description(about).command(verb).addOption(dataOption())

  command('company', 'create a company', 'create')
    .description('create a company, and print the secret of its first client')
    .requiredOption('--name <name>', "the company's name")
    .option('--time-zone <zone>', 'an IANA zone (default: UTC)')
    .action(createCompany)

  command('user', 'create a user', 'create')
    .description('create a user, and print the link at which they choose a password')
    .addOption(companyOption())
    .requiredOption('--email <address>', 'what they sign in with')
    .requiredOption('--name <name>', "the person's name")
    .requiredOption(
      '--role <key>',
      'administrator, dispatcher, technician, salesperson, back-office, partner, or the externalId of another role',
    )
    .option('--territory <name...>', 'what a dispatcher or a partner sees')
    .option('--external-id <key>', 'your own key for the user')
    .addOption(passwordOption())
    .action(createUser)

  command('client', 'create an OAuth client', 'create')
    .description('create an OAuth client, and print its secret')
    .addOption(companyOption())
    .requiredOption('--name <name>', 'as the sign-in page shows it')
    .addOption(
      new Option('--grant <grant...>', 'how it may get tokens')
        .choices(['authorization_code', 'client_credentials', 'device_code', 'refresh_token'])
        .makeOptionMandatory(),
    )
    .requiredOption('--scope <scope...>', "the most that its tokens can hold; '*' for every scope")
    .option('--public', 'it runs in a browser or on a device, and has no secret')
    .option('--redirect-uri <uri...>', 'where users return after signing in')
    .option('--post-logout-redirect-uri <uri...>', 'where users return after signing out')
    .option('--allow-short-pkce-verifier', 'accept a verifier of 32 to 42 characters')
    .option('--skip-consent', 'do not ask users whether it may act for them')
    .option('--all-companies', 'let users of every company sign in')
    .action(createClient)

  command('admin', 'recover a lost administrator', 'recover')
    .description("give the company's first client a new secret, or with --email make a user an administrator")
    .addOption(companyOption())
    .option('--email <address>', 'the user, who is created if need be')
    .addOption(passwordOption())
    .hook('preAction', (self) => {
      if (self.opts().passwordStdin && !self.opts().email) fail('--password-stdin needs --email.')
    })
    .action(recover)
}
