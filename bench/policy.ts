import {
  Decimal,
  evaluatePolicy,
  indexRules,
  ONE,
  type Action,
  type Rule,
  type Standing,
  type Subject,
} from '@fieldgraph/pricing'
import { seededRandom } from '@fieldgraph/solver'
import { quantile } from './figures.ts'

const [LINES, MATCHING, RULES, ROUNDS] = [200, 100, 10_000, 300]
const random = seededRandom(1)
const below = (limit: number): number => Math.floor(random() * limit)

const subject: Subject = {
  tags: ['account 0', 'kind ORDER'],
  date: '2027-03-01',
  decimals: 2,
  currency: { code: 'EUR', decimals: 2 },
  lines: Array.from({ length: LINES }, (_, index) => {
    const quantity = new Decimal(1 + below(30))
    return {
      itemId: `${index}`,
      tags: [`item ${index}`, `group ${index % 20}`, `family ${index % 5}`],
      quantity,
      value: quantity.times(below(99_999)).div(1000),
      worth: ONE,
      sortKey: '',
    }
  }),
}

function makeRule(index: number): Rule {
  const tiers = [5, 10, 20].map((from) => ({ minQuantity: `${from}`, percent: `${from / 2 + below(3)}` }))
  const actions: Action[] = [
    { percentOff: `${1 + below(15)}` },
    { quantityTiers: tiers },
    { mixTiers: tiers },
    { amountOff: '25' },
    { fixedPrice: '30' },
    { freeGoods: { buy: '12', get: 1, itemId: null, repeats: true } },
  ]
  // A tenth of the rules are for every line, and the others for a family, a group or five items.
  const goods = [null, [`family ${below(5)}`], ...Array.from({ length: 4 }, () => [`group ${below(20)}`])][index % 10]
  const rule: Rule = {
    id: `${index}`,
    name: `Rule ${index}`,
    version: 1,
    priority: 0,
    stacking: index % 7 === 0 ? 'STACK' : 'BEST',
    exclusiveGroup: null,
    tags: [],
    goods: goods === undefined ? Array.from({ length: 5 }, () => `item ${below(LINES)}`) : goods,
    validFrom: null,
    validTo: null,
    minQuantity: null,
    minValue: null,
    maxAmount: null,
    action: actions[below(actions.length)]!,
  }
  // The rest cannot match: they are for other goods, other accounts, another kind, or last year.
  const obstacles = [
    { goods: [`item ${LINES + below(5000)}`] },
    { tags: [[`account ${1 + below(2000)}`]] },
    { tags: [['kind INVOICE']] },
    { validTo: '2026-12-31' },
  ]
  return index < MATCHING ? rule : { ...rule, ...obstacles[index % obstacles.length] }
}

export function benchPolicy(): void {
  const rules = Array.from({ length: RULES }, (_, index) => makeRule(index))
  const standing: Standing = { goods: (name) => ({ name, unit: 'piece', price: ONE }), left: () => null }
  const cases = [rules.slice(0, MATCHING), rules].map((some) => ({
    rules: some.length,
    index: indexRules(some),
    times: [] as number[],
    grants: 0,
  }))
  for (let round = 0; round < ROUNDS; round++) {
    for (const each of cases) {
      const began = performance.now()
      each.grants = evaluatePolicy(subject, each.index.candidates(subject), standing).grants.flat().length
      each.times.push(performance.now() - began)
    }
  }
  const base = quantile(cases[0]!.times, 0.5)
  console.table(
    cases.map(({ rules: count, grants, times }) => ({
      rules: count,
      grants,
      'median, ms': +quantile(times, 0.5).toFixed(1),
      ratio: +(quantile(times, 0.5) / base).toFixed(2),
    })),
  )
}
