import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** What frames a statement, and what a process asks by the clock. */
const ROUTINE = /^(BEGIN|COMMIT|SET TRANSACTION)|set_config|access_epoch|signing_key|platform\.usage/

/** Stands between a server and PostgreSQL, and notes each statement. */
export async function tapSql(databaseUrl) {
  const [target, seen] = [new URL(databaseUrl), []]
  const server = createServer((client) => {
    const database = connect(target.port, target.hostname)
    for (const end of [client, database])
      end.setNoDelay().on('error', () => [client, database].forEach((each) => each.destroy()))
    client.pipe(database).pipe(client)
    // Every message but the first begins with a letter, and all go on with their length.
    let [rest, letter] = [Buffer.alloc(0), 0]
    client.on('data', (chunk) => {
      rest = Buffer.concat([rest, chunk])
      for (let size; rest.length > 4 && rest.length >= (size = letter + rest.readUInt32BE(letter)); letter = 1) {
        if (letter && 'PQ'.includes(String.fromCharCode(rest[0])))
          seen.push(rest.toString('utf8', 5, size).replaceAll('\0', '').trim())
        rest = rest.subarray(size)
      }
    })
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: Object.assign(new URL(databaseUrl), { port: server.address().port }).href,
    close: () => server.close(),
    async during(work) {
      seen.length = 0
      await work()
      return seen.filter((text) => !ROUTINE.test(text))
    },
  }
}
