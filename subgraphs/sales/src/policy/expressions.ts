import { userError, type CustomValues, type Path, type Report } from '@fieldgraph/platform'
import { round, sum } from '@fieldgraph/pricing'
import { conditionCompiler, exact, type Shape } from '@fieldgraph/rules'
import type { CustomField, CustomOwner, Tx } from '../database.ts'
import { baseQuantity } from '../documents/draft.ts'
import { shown } from '../items/units.ts'
import type { Facts, LineFacts } from './subject.ts'

export type Test = (facts: Facts, line?: LineFacts) => boolean
export type Compiler = (source: string) => { holds: Test; fault?: undefined } | { fault: string }

/** For expressions about a whole document, and about one of its lines. */
export interface Compilers {
  document: Compiler
  line: Compiler
}

const texts = (...names: string[]): Shape => Object.fromEntries(names.map((name) => [name, 'string']))
const isNumber = ({ type }: CustomField): boolean => type === 'INTEGER' || type === 'DECIMAL'

function remembered<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!
}

export function compilersFor(fields: CustomField[]): Compilers {
  const of = (owner: CustomOwner): CustomField[] => fields.filter((field) => field.owner === owner)
  const shape = (owner: CustomOwner): Shape =>
    Object.fromEntries(
      of(owner).map((field) => [
        field.name,
        isNumber(field) ? 'decimal' : field.type === 'BOOLEAN' ? 'bool' : 'string',
      ]),
    )
  const custom = (owner: CustomOwner, values: CustomValues = {}): object =>
    Object.fromEntries(
      of(owner)
        .filter(({ name }) => name in values)
        .map((field) => [field.name, isNumber(field) ? exact(String(values[field.name])) : values[field.name]]),
    )

  const header: Shape = {
    document: {
      ...texts('kind', 'type', 'date', 'currency', 'paymentMethod'),
      value: 'decimal',
      custom: shape('DOCUMENT'),
    },
    account: { ...texts('key', 'name', 'priceZone', 'pricingGroup'), custom: shape('ACCOUNT') },
    site: { ...texts('key', 'name'), custom: shape('SITE') },
  }
  const lineShape: Shape = {
    ...texts('code', 'family', 'group', 'category', 'subcategory', 'unit'),
    quantity: 'decimal',
    value: 'decimal',
    weight: 'decimal',
    isComposite: 'bool',
    custom: shape('DOCUMENT_LINE'),
    item: { custom: shape('ITEM') },
  }
  const readLine = remembered(({ line, item, net }: LineFacts) => ({
    code: line.itemCode ?? '',
    family: line.family ?? '',
    group: line.group ?? '',
    category: line.category ?? '',
    subcategory: line.subcategory ?? '',
    unit: line.unit ?? '',
    quantity: exact(shown(baseQuantity(line))),
    value: exact(round(net(), 10)),
    weight: exact(shown(line.quantity.times(line.unitWeight))),
    isComposite: Boolean(item?.components.length),
    custom: custom('DOCUMENT_LINE', line.customFields),
    item: { custom: custom('ITEM', item?.customFields) },
  }))
  const readHeader = remembered(({ draft, date, account, site, type, lines }: Facts) => ({
    document: {
      kind: draft.kind,
      type: type?.externalId ?? '',
      date,
      currency: draft.currency,
      paymentMethod: draft.paymentMethod,
      value: exact(round(sum(lines.map(({ net }) => net())), 10)),
      custom: custom('DOCUMENT', draft.customFields),
    },
    account: {
      key: account?.externalId ?? '',
      name: account?.name ?? '',
      priceZone: account?.priceZone ?? '',
      pricingGroup: account?.pricingGroup ?? '',
      custom: custom('ACCOUNT', account?.customFields),
    },
    site: { key: site?.externalId ?? '', name: site?.name ?? '', custom: custom('SITE', site?.customFields) },
  }))

  function compiler(variables: Shape, read: (facts: Facts, line?: LineFacts) => object): Compiler {
    let compile: ReturnType<typeof conditionCompiler> | undefined
    return (source) => {
      const result = (compile ??= conditionCompiler({ ...header, ...variables }))(source)
      return result.fault === undefined
        ? { holds: (facts, line) => result.holds({ ...readHeader(facts), ...read(facts, line) }) }
        : result
    }
  }
  return {
    document: compiler({ lines: [lineShape] }, ({ lines }) => ({ lines: lines.map(readLine) })),
    line: compiler({ line: lineShape }, (_, line) => ({ line: readLine(line!) })),
  }
}

export async function loadCompilers(tx: Tx): Promise<Compilers> {
  return compilersFor(await tx.customField.findMany())
}

export function checkExpression(
  compile: Compiler,
  source: string | null | undefined,
  report: Report,
  ...path: Path
): void {
  const fault = source ? compile(source).fault : undefined
  if (fault) report(userError('INVALID_EXPRESSION', path, `${fault}.`))
}

/** For an expression that was checked when it was stored. It is compiled when it is first needed. */
export function storedTest(compile: Compiler, source: string): Test {
  let compiled: ReturnType<Compiler> | undefined
  return (facts, line) => {
    compiled ??= compile(source)
    if (compiled.fault !== undefined) throw new Error(`A stored expression no longer compiles: ${compiled.fault}`)
    return compiled.holds(facts, line)
  }
}
