import { addDays, dateAt } from '@fieldgraph/platform'
import type { Api } from './admin-api.ts'
import { TIME_ZONE } from './berlin.ts'
import { tasksOn } from './daily-tasks.ts'
import { FLOWS, FORMS } from './field-work.ts'
import { ACCOUNTS, DISPATCHER, ITEMS, RESOURCES, RULES, SELLER, USERS } from './master-data.ts'

const COMPANY = 'Fieldgraph Demo Heating'
const DAYS_AHEAD = 7
const ERRORS = 'userErrors { path message }'

interface Inventory {
  me: { company: { name: string } }
  /** Created last, so it marks master data that is complete. */
  policyRule: object | null
  user: object | null
  tasks: { totalCount: number }
  resources: { totalCount: number }
  accounts: { totalCount: number }
  items: { totalCount: number }
}

function upsert(api: Api, type: string, argument: string, rows: object[]): Promise<unknown> {
  return api(`mutation ($rows: [${type}Input!]!) { upsert${type}s(${argument}: $rows) { ${ERRORS} } }`, { rows })
}

async function issueFirstInvoices(api: Api): Promise<void> {
  for (const [index, { externalId }] of ACCOUNTS.slice(0, 6).entries()) {
    const key = `demo-invoice-${index + 1}`
    const lines = [
      { item: { externalId: 'SERVICE' }, quantity: '1' },
      { item: { externalId: 'VALVE' }, quantity: String(index + 1) },
    ]
    await api(
      `mutation ($input: DocumentInput!, $key: String!, $issueKey: String) {
        saveDocument(input: $input, idempotencyKey: $key) { ${ERRORS} }
        issueDocument(document: { externalId: $key }, idempotencyKey: $issueKey) { ${ERRORS} }
      }`,
      { input: { externalId: key, account: { externalId }, lines }, key, issueKey: `${key} issued` },
    )
  }
}

/** Every step can be repeated, so an interrupted start is made good by the next. */
async function loadMasterData(api: Api): Promise<void> {
  await api(`mutation ($input: UpdateCompanyInput!) { updateCompany(input: $input) { ${ERRORS} } }`, {
    input: { name: COMPANY, timeZone: TIME_ZONE },
  })
  await api(`mutation { updatePlanningSettings(input: { speedKmh: 25 }) { ${ERRORS} } }`)
  await api(`mutation ($input: SalesSettingsInput!) { updateSalesSettings(input: $input) { ${ERRORS} } }`, {
    input: { seller: SELLER },
  })
  await upsert(api, 'User', 'users', USERS)
  await upsert(api, 'Resource', 'resources', RESOURCES)
  await upsert(api, 'Account', 'accounts', ACCOUNTS)
  await upsert(api, 'Item', 'items', ITEMS)
  const lines = ITEMS.filter(({ tracksStock }) => tracksStock).map(({ externalId }) => ({
    item: { externalId },
    quantity: '500',
  }))
  await api(
    `mutation ($input: ReceiveStockInput!) { receiveStock(input: $input, idempotencyKey: "demo-stock") { ${ERRORS} } }`,
    {
      input: { lines },
    },
  )
  await upsert(api, 'Form', 'forms', FORMS)
  await upsert(api, 'ProcessFlow', 'flows', FLOWS)
  await issueFirstInvoices(api)
  await upsert(api, 'PolicyRule', 'rules', RULES)
}

/** Fills an empty company, and gives the demo company tasks for each coming day that has none. */
export async function loadDemo(api: Api, enrol: (user: typeof DISPATCHER) => Promise<unknown>): Promise<boolean> {
  const { me, policyRule, user, ...lists } = await api<Inventory>(`{
    me { company { name } } policyRule(ref: { externalId: "${RULES[0]!.externalId}" }) { id }
    user(ref: { externalId: "${DISPATCHER.externalId}" }) { id }
    tasks { totalCount } resources { totalCount } accounts { totalCount } items { totalCount }
  }`)
  if (me.company.name !== COMPANY && Object.values(lists).some(({ totalCount }) => totalCount > 0)) return false
  if (!policyRule) await loadMasterData(api)
  if (!user) await enrol(DISPATCHER)

  const today = dateAt(new Date(), TIME_ZONE)
  const dates = Array.from({ length: DAYS_AHEAD }, (_, index) => addDays(today, index + 1))
  const firstTasks = dates.map((date, index) => `day${index}: task(ref: { externalId: "${date}-1" }) { id }`)
  const existing = await api<Record<string, object | null>>(`{ ${firstTasks.join(' ')} }`)
  await upsert(api, 'Task', 'tasks', dates.filter((_, index) => !existing[`day${index}`]).flatMap(tasksOn))
  return true
}
