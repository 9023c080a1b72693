import { expect } from 'vitest'
import { ERRORS } from './client.ts'
import { newApp, newUser, signInAs } from './oauth.ts'

const RESULTS = `results { id status isRepeat rowId ${ERRORS} breaches { code message } notices { code } conflicts { path base device server } } ${ERRORS}`

/** What a test's device keeps of each list, and the query that lists the same rows. */
export const LISTS = {
  scheduling: {
    tasks: 'id externalId version name status remarks customFields attachments { content } lines { product quantity }',
    resources: 'id version',
    absences: 'id version',
  },
  sales: {
    accounts: 'id externalId version name phone email balance',
    sites: 'id version',
    items: 'id version stock',
    priceLists: 'id version',
    prices: 'id price',
    series: 'id device kind nextNumber',
    documents: 'id version number status lines { remainingQuantity }',
    collections: 'id number',
    openItems: 'id openAmount',
  },
}

/** A copy that follows the server by `schedulingChanges` and `salesChanges`. */
export function copyFor(client, lists = LISTS) {
  const [rows, cursors] = [{}, {}]
  /** Fetches one page. One that is `lost` is not stored. */
  async function page(area, { first, lost } = {}) {
    const selection = Object.entries(lists[area]).map(([list, fields]) => `${list} { ${fields} }`)
    const changes = await client.call(
      `${area}Changes`,
      { after: cursors[area], first },
      `cursor hasMore startAgain removed { list id } ${selection.join(' ')}`,
    )
    if (lost) return { ...changes, hasMore: true }
    for (const list of Object.keys(lists[area])) {
      if (changes.startAgain || !rows[list]) rows[list] = new Map()
      for (const row of changes[list]) rows[list].set(row.id, row)
    }
    for (const { list, id } of changes.removed) rows[list]?.delete(id)
    cursors[area] = changes.cursor
    return changes
  }
  async function pull(area, first) {
    const pages = []
    do pages.push(await page(area, { first }))
    while (pages.at(-1).hasMore)
    return pages
  }
  return { cursors, page, pull, all: (list) => [...rows[list].values()].sort((a, b) => a.id.localeCompare(b.id)) }
}

export const register = (admin, input) => admin.call('registerDevice', { input }, `device { id } ${ERRORS}`)

/** A new user with a role, signed in on a registered device. */
export async function newDevice(admin, role, externalId, input = {}, user) {
  user ??= await newUser(admin, role, { externalId })
  expect((await register(admin, { externalId, user: { id: user.id }, ...input })).userErrors).toEqual([])
  const client = await signInAs((admin.app ??= await newApp(admin)), user)
  expect((await client.call('activateDevice', { device: { externalId } }, ERRORS)).userErrors).toEqual([])
  const push =
    (name) =>
    async (...entries) =>
      (await client.call(name, { entries }, RESULTS)).results
  return { ...client, pushScheduling: push('pushSchedulingChanges'), pushSales: push('pushSalesChanges') }
}

export const entry = (id, operation, args, more) => ({ id, operation, arguments: args, ...more })

/** Each result as its status, and the codes that explain it. */
export const outcomes = (results) =>
  results.map(({ status, userErrors, breaches }) =>
    [status, ...[...userErrors, ...breaches].map(({ code }) => code)].join(' '),
  )
