import { quantile, timed } from './figures.ts'
import { withProduct } from './product.ts'

const LEVELS = [1, 2, 3, 4]

const attribute = (level: number): string => `//@*[local-name() = $filterName${level}]`
const agrees = (count: number): string =>
  [
    'true()',
    ...LEVELS.slice(0, count).map((level) => `(not($filter${level}) or ${attribute(level)} = $filter${level})`),
  ].join(' and ')

const template = (test: string, select: string): string =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/>
    ${LEVELS.map((level) => `<xsl:param name="filterName${level}"/><xsl:param name="filter${level}"/>`).join('')}
    <xsl:template match="/"><xsl:if test="${test}"><xsl:value-of select="${select}"/></xsl:if></xsl:template>
  </xsl:stylesheet>`

/** Four cascading filters on 1,000 planned items, beside reading those items. */
export function benchFilters(): Promise<void> {
  return withProduct(async ({ ask, upsert }) => {
    const preferences = [
      ...LEVELS.flatMap((level) => [
        { name: `filterNameParameter${level}`, value: `a${level}` },
        { name: `taskDetailFilterTemplate${level}`, value: template(agrees(level - 1), attribute(level)) },
      ]),
      { name: 'itemsPlannedExtraFilteringTemplate', value: template(agrees(4), 'true()') },
    ]
    await ask(
      'mutation ($flows: [ProcessFlowInput!]!) { upsertProcessFlows(flows: $flows) { userErrors { message } } }',
      { flows: [{ externalId: 'standard', name: 'Standard', preferences }] },
    )
    const itemsPlanned = Array.from({ length: 1000 }, (_, index) => ({
      extra: `<Data ${LEVELS.map((level) => `a${level}="${index % (2 * level + 1)}"`).join(' ')}/>`,
    }))
    const time = '2030-03-01T08:00:00Z'
    await upsert('Task', [
      {
        externalId: 'T',
        name: 'T',
        territory: 'all',
        estimatedDuration: 5,
        earliest: time,
        latest: time,
        itemsPlanned,
      },
    ])

    const [filtering, reading]: [number[], number[]] = [[], []]
    for (let round = 0; round < 20; round++) {
      filtering.push(
        (
          await timed(() =>
            ask(
              '{ plannedItemFilters(task: { externalId: "T" }, choices: ["1", "2"]) { levels { values } groups { items { id } } } }',
            ),
          )
        )[0],
      )
      reading.push((await timed(() => ask('{ task(ref: { externalId: "T" }) { itemsPlanned { id extra } } }')))[0])
    }
    const [filters, items] = [quantile(filtering, 0.5), quantile(reading, 0.5)]
    console.table([
      {
        'first, ms': Math.round(filtering[0]!),
        'median, ms': Math.round(filters),
        'reading the items, ms': Math.round(items),
        ratio: +(filters / items).toFixed(1),
      },
    ])
  })
}
