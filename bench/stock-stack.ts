import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from '@apollo/gateway'
import { ApolloServer } from '@apollo/server'
import { ApolloServerPluginInlineTraceDisabled } from '@apollo/server/plugin/disabled'
import { startStandaloneServer } from '@apollo/server/standalone'
import { buildSubgraphSchema } from '@apollo/subgraph'
import { PrismaPg } from '@prisma/adapter-pg'
import DataLoader from 'dataloader'
import { parse } from 'graphql'
import { createRemoteJWKSet, jwtVerify } from 'jose'
import { PrismaClient as IdentityClient } from '../subgraphs/identity/src/generated/prisma/client.ts'
import { PrismaClient as SalesClient } from '../subgraphs/sales/src/generated/prisma/client.ts'
import {
  PrismaClient as SchedulingClient,
  type Resource,
  type Task,
} from '../subgraphs/scheduling/src/generated/prisma/client.ts'

type Load = (key: string) => Promise<unknown>
type Context = { companyId: string; load: Load }

const LINK = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])'
const LISTEN = { port: 0, host: '127.0.0.1' }

function loader<Row>(find: (keys: string[]) => Promise<Row[]>, keyOf: (row: Row) => string): Load {
  const batches = new DataLoader(async (keys: readonly string[]) => {
    const rows = new Map((await find([...keys])).map((row) => [keyOf(row), row]))
    return keys.map((key) => rows.get(key) ?? null)
  })
  return (key) => batches.load(key)
}

async function subgraph(
  name: string,
  sdl: string,
  resolvers: object,
  load: (companyId: string) => Load,
): Promise<{ name: string; url: string }> {
  const server = new ApolloServer<Context>({
    schema: buildSubgraphSchema({ typeDefs: parse(`${LINK} ${sdl}`), resolvers: resolvers as never }),
    plugins: [ApolloServerPluginInlineTraceDisabled()],
  })
  const { url } = await startStandaloneServer(server, {
    listen: LISTEN,
    context: async ({ req }) => ({ companyId: String(req.headers.company), load: load(String(req.headers.company)) }),
  })
  return { name, url }
}

/**
 * The baseline: `@apollo/gateway` over three Apollo Server subgraphs on HTTP, on the product's own tables. In its favour, all four
 * share a process, only the gateway checks the token, and it has no scopes and no row-level security. Prints its address.
 */
export async function serveStockStack(connectionString: string, issuer: string): Promise<void> {
  const adapter = (): { adapter: PrismaPg } => ({ adapter: new PrismaPg({ connectionString }) })
  const [identity, sales, scheduling] = [
    new IdentityClient(adapter()),
    new SalesClient(adapter()),
    new SchedulingClient(adapter()),
  ]
  const subgraphs = await Promise.all([
    subgraph(
      'scheduling',
      `type Query { tasks(first: Int!): TaskPage! }
       type TaskPage { nodes: [Task!]! }
       type Task { id: ID! name: String! status: String! earliest: String! latest: String! scheduled: String account: Account scheduledFor: Resource }
       type Resource { id: ID! name: String! user: User }
       type Account @key(fields: "externalId", resolvable: false) { externalId: String! }
       type User @key(fields: "id", resolvable: false) { id: ID! }`,
      {
        Query: {
          tasks: async (_: unknown, { first }: { first: number }, { companyId }: Context) => ({
            nodes: await scheduling.task.findMany({ where: { companyId }, orderBy: { id: 'asc' }, take: first }),
          }),
        },
        Task: {
          earliest: ({ earliest }: Task) => earliest.toISOString(),
          latest: ({ latest }: Task) => latest.toISOString(),
          scheduled: ({ scheduled }: Task) => scheduled?.toISOString(),
          account: ({ accountNumber }: Task) => accountNumber && { externalId: accountNumber },
          scheduledFor: ({ scheduledForId }: Task, _: unknown, { load }: Context) =>
            scheduledForId && load(scheduledForId),
        },
        Resource: { user: ({ userId }: Resource) => userId && { id: userId } },
      },
      (companyId) =>
        loader(
          (ids) => scheduling.resource.findMany({ where: { companyId, id: { in: ids } } }),
          ({ id }) => id,
        ),
    ),
    subgraph(
      'sales',
      'type Account @key(fields: "externalId") { externalId: String! id: ID! name: String! }',
      {
        Account: {
          __resolveReference: ({ externalId }: { externalId: string }, { load }: Context) => load(externalId),
        },
      },
      (companyId) =>
        loader(
          (keys) => sales.account.findMany({ where: { companyId, externalId: { in: keys } } }),
          ({ externalId }) => externalId,
        ),
    ),
    subgraph(
      'identity',
      'type User @key(fields: "id") { id: ID! name: String! email: String }',
      { User: { __resolveReference: ({ id }: { id: string }, { load }: Context) => load(id) } },
      (companyId) =>
        loader(
          (ids) => identity.user.findMany({ where: { companyId, id: { in: ids } } }),
          ({ id }) => id,
        ),
    ),
  ])

  const { jwks_uri: keysUrl } = (await (await fetch(`${issuer}/.well-known/openid-configuration`)).json()) as {
    jwks_uri: string
  }
  const keys = createRemoteJWKSet(new URL(keysUrl))
  const gateway = new ApolloGateway({
    supergraphSdl: new IntrospectAndCompose({ subgraphs }),
    buildService: ({ url }) =>
      new RemoteGraphQLDataSource({
        url,
        willSendRequest: ({ request, context }) => request.http?.headers.set('company', String(context.company)),
      }),
  })
  const { url } = await startStandaloneServer(new ApolloServer({ gateway }), {
    listen: LISTEN,
    context: async ({ req }) =>
      (await jwtVerify(req.headers.authorization!.slice('Bearer '.length), keys, { issuer })).payload,
  })
  console.log(url)
}
