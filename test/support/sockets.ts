import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import WebSocket from 'ws'

/** A socket that speaks graphql-ws by hand. `messages` are those after the greeting. */
export async function openSocket({ url, token }) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws')
  onTestFinished(() => socket.terminate())
  socket.on('error', () => {})
  const closed = new Promise((resolve) => socket.on('close', (code, reason) => resolve([code, String(reason)])))
  const send = (message) => socket.send(JSON.stringify(message))
  await once(socket, 'open')
  send({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } })
  await once(socket, 'message')
  const messages = []
  socket.on('message', (data) => messages.push(JSON.parse(data)))
  return {
    socket,
    closed,
    messages,
    send,
    subscribe: (id, query, variables) => send({ type: 'subscribe', id: `${id}`, payload: { query, variables } }),
    /** The first root field of each event of one operation. */
    eventsOf: (id) =>
      messages
        .filter((each) => each.id === `${id}` && each.type === 'next')
        .map(({ payload }) => Object.values(payload.data)[0]),
  }
}

/** The value of a line of `/metrics`. */
export async function metric({ url }, name) {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n')
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length))
}
