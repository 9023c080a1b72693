import { randomInt } from 'node:crypto'

const unescape = (text) => text.replaceAll(/&#(\d+);/g, (_, code) => String.fromCharCode(code)).replaceAll('&amp;', '&')
const attribute = (tag, name) => unescape(new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1] ?? '')
const textOf = (markup) =>
  unescape(markup.replaceAll(/<style>.*?<\/style>|<[^>]+>/gs, ' '))
    .replaceAll(/\s+/g, ' ')
    .trim()

/** The shared server believes X-Forwarded-For, so that one test's failed attempts do not slow another. */
export const someAddress = () => `10.${randomInt(256)}.${randomInt(256)}.${randomInt(256)}`

/** A browser without an engine: it keeps cookies, follows redirects on 127.0.0.1 and sends forms. */
export function visitor(address = someAddress()) {
  const cookies = new Map()

  async function open(target, init = {}) {
    const url = new URL(target)
    if (url.hostname !== '127.0.0.1') return { url, text: '' }
    const cookie = [...cookies.values()]
      .filter(({ path }) => url.pathname.startsWith(path))
      .map(({ pair }) => pair)
      .join('; ')
    const response = await fetch(url, {
      ...init,
      redirect: 'manual',
      headers: { cookie, accept: 'text/html', 'x-forwarded-for': address, ...init.headers },
    })
    for (const line of response.headers.getSetCookie()) {
      const [pair, path] = [line.split(';')[0], /path=([^;]+)/i.exec(line)[1]]
      const key = `${pair.split('=')[0]} ${path}`
      if (line.includes('1970')) cookies.delete(key)
      else cookies.set(key, { pair, path })
    }
    const markup = await response.text()
    if (response.headers.has('location')) return open(new URL(response.headers.get('location'), url))

    /** Presses the button with this label. */
    function press(label, fields = {}, headers = {}) {
      for (const [form] of markup.matchAll(/<form.*?<\/form>/gs)) {
        const button = form.match(/<button.*?<\/button>/gs).find((each) => textOf(each) === label)
        if (!button) continue
        const preset = [...(form.match(/<input[^>]*>/g) ?? []), button].map((tag) => [
          attribute(tag, 'name'),
          attribute(tag, 'value'),
        ])
        const body = new URLSearchParams({ ...Object.fromEntries(preset.filter(([name]) => name)), ...fields })
        return open(new URL(attribute(form, 'action'), url), { method: 'POST', body, headers })
      }
      throw new Error(`No button "${label}" on: ${textOf(markup)}`)
    }
    return markup.includes('Submitting Callback')
      ? press('Continue')
      : { url, status: response.status, headers: response.headers, text: textOf(markup), press }
  }

  return { open, address }
}
