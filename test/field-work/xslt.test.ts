import { execFileSync, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { newCompany } from '../support/client.ts'
import { options, preferences, sheet, valueOf, working } from '../support/field-work.ts'
import { serve } from '../support/loopback.ts'
import { testFolder } from '../support/own-server.ts'
import { fleet, key, task } from '../support/schedule.ts'

const INPUT =
  '<r xmlns:x="urn:x"><i n="10" g="b">Zoë &amp; &lt;co&gt;</i><i n="9" g="a"><![CDATA[<raw>]]></i><x:i n="1.5" g="a"/></r>'
const [HTML, XML] = [
  '<xsl:output method="html" encoding="utf-8"/>',
  '<xsl:output method="xml" encoding="utf-8" indent="yes"/>',
]
const countDown = (from) =>
  sheet(
    `<xsl:call-template name="down"><xsl:with-param name="n" select="${from}"/></xsl:call-template>`,
    '<xsl:output method="text"/><xsl:template name="down"><xsl:param name="n"/><xsl:if test="$n != 0">.<xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template></xsl:if></xsl:template>',
  )

const TEMPLATES = [
  sheet(
    `<html><body><table><xsl:for-each select="//i"><tr><td title="{.}">${valueOf('.')}<br/></td></tr></xsl:for-each></table></body></html>`,
    HTML,
  ),
  sheet(
    '<out><xsl:for-each select="/r/*"><xsl:sort select="@n" data-type="number"/><xsl:copy><xsl:copy-of select="@*"/><xsl:number format="I"/></xsl:copy></xsl:for-each></out>',
    XML,
  ),
  sheet(
    `<xsl:for-each select="//*[generate-id() = generate-id(key('g', @g))]">${valueOf("concat(@g, format-number(sum(key('g', @g)/@n), '#,##0.00'))")}</xsl:for-each>`,
    '<xsl:output method="text"/><xsl:key name="g" match="*" use="@g"/>',
  ),
  sheet(valueOf("concat(1 div 3, ' ', 0 div 0, ' ', substring(//i, 2, 2), ' ', count(document('')//xsl:template))")),
  sheet('<xsl:apply-templates/>'),
  countDown(1000),
]

/** Gives a function that applies a template to the input, as the view of a remote widget. */
async function viewer() {
  const { url } = await serve((_, response) => response.end(INPUT))
  const company = working(await fleet([], [task('T')]))
  await company.run('updateWorkSettings', { input: { remoteHosts: [url] } })
  await company.store('Form', [{ externalId: 'F', name: 'F', widgets: [] }])
  await company.store('ProcessFlow', [{ externalId: 'standard', name: 'S', forms: ['F'] }])
  return async (viewTemplate) => {
    const saved = await company.upsert('Form', [
      {
        externalId: 'F',
        name: 'F',
        widgets: [{ name: 'w', type: 'REMOTE', options: options({ resource: '/', viewTemplate }) }],
      },
    ])
    const { view, userErrors } =
      saved.userErrors.length > 0
        ? saved
        : await company.call(
            'runRemoteWidget',
            { input: { task: key('T') }, widget: 'w' },
            'view userErrors { message }',
          )
    return view ?? userErrors[0].message
  }
}

test.skipIf(spawnSync('xsltproc', ['--version']).error && !process.env.FIELDGRAPH_TEST_NEEDS_BROWSER)(
  'templates give what xsltproc gives',
  async () => {
    const [view, path] = [await viewer(), join(testFolder(), 'template.xsl')]
    // Versions of libxml2 differ in how they declare a page's encoding.
    const plain = (text) => text.replace(/<meta [^>]*>/, '')
    for (const template of TEMPLATES) {
      writeFileSync(path, template)
      expect(plain(await view(template))).toBe(
        plain(execFileSync('xsltproc', ['--nonet', path, '-'], { input: INPUT }).toString()),
      )
    }
  },
)

test('a runaway template costs one request, and reaches nothing outside', async () => {
  const view = await viewer()
  const calls = []
  const { url } = await serve((request, response) => response.end(`<a>${calls.push(request.url)}</a>`))
  const file = join(testFolder(), 'secret.xml')
  writeFileSync(file, '<a>secret</a>')
  const nested = (depth, body) =>
    '<xsl:for-each select="/r//node()">'.repeat(depth) + body + '</xsl:for-each>'.repeat(depth)
  const doubling = Array.from(
    { length: 32 },
    (_, index) => `<xsl:variable name="v${index + 1}" select="concat($v${index}, $v${index})"/>`,
  ).join('')
  for (const [template, cause] of [
    [countDown(-1), /recursion/],
    [sheet(nested(16, '<xsl:if test="0"/>')), /more than 3 s/],
    [sheet(`<xsl:variable name="v0" select="'0123456789'"/>${doubling}`), /more than (256 MiB|3 s)/],
    [sheet(valueOf(`document('${url}/a')`)), /no file or address/],
    [sheet(valueOf(`document('file://${file}')`)), /no file or address/],
    [sheet('', `<xsl:include href="${url}/b"/>`), /no file or address/],
    [`<!DOCTYPE a [<!ENTITY x SYSTEM "${file}">]>${sheet('&x;')}`, /no file or address/],
  ]) {
    expect(await view(template)).toMatch(cause)
    expect(await view(sheet(valueOf('count(//i)')))).toBe('2')
  }
  expect(calls).toEqual([])
})

const NAMES = ['building', 'floor', 'room']
const PARAMETERS = NAMES.map(
  (_, index) => `<xsl:param name="filterName${index + 1}"/><xsl:param name="filter${index + 1}"/>`,
).join('')
const attribute = (level) => `//@*[local-name() = $filterName${level}]`
const agrees = (count) =>
  [
    'true()',
    ...NAMES.slice(0, count).map(
      (_, index) => `(not($filter${index + 1}) or ${attribute(index + 1)} = $filter${index + 1})`,
    ),
  ].join(' and ')
const filter = (body) =>
  `<xml version="1.0" encoding="UTF-8">\n${sheet(body, `${PARAMETERS}<xsl:output method="text"/>`)}`
const LEVELS = Object.fromEntries(NAMES.map((name, index) => [`filterNameParameter${index + 1}`, name]))
const BY_TEMPLATE = {
  ...Object.fromEntries(
    NAMES.map((_, index) => [
      `taskDetailFilterTemplate${index + 1}`,
      filter(`<xsl:if test="${agrees(index)}">${valueOf(attribute(index + 1))}</xsl:if>`),
    ]),
  ),
  itemsPlannedExtraFilteringTemplate: filter(valueOf(agrees(3))),
}

async function rooms(entries) {
  const places = [
    [`O'Hara &quot;A&quot;`, '10', 'Hall', '1234'],
    [`O'Hara &quot;A&quot;`, '2', 'Lab', '123'],
    [`O'Hara &quot;A&quot;`, '2', 'Den', '5'],
    ['West', '1', 'Lab', '6'],
  ]
  const itemsPlanned = places.map(([building, floor, room, code], index) => ({
    content: `${index}`,
    product: room,
    planned: 0.1 * (index + 1),
    extra: `<Data building="${building}"><At floor="${floor}" room="${room}" code="${code}"/></Data>`,
  }))
  const company = await fleet([], [task('T', { itemsPlanned })])
  await company.store('ProcessFlow', [{ externalId: 'standard', name: 'S', preferences: preferences(entries) }])
  return (args) =>
    company.call(
      'plannedItemFilters',
      { task: key('T'), ...args },
      'levels { values } groups { key planned items { content } } scanned { content }',
    )
}

test.for([
  ['templates', BY_TEMPLATE],
  ['their names alone', {}],
])('filters cascade, by %s', async ([, templates]) => {
  const narrow = await rooms({ ...LEVELS, ...templates })
  const seen = async (...choices) => {
    const { levels, groups } = await narrow({ choices })
    return [...levels.map(({ values }) => values.join()), groups.map(({ items }) => items[0].content).join()]
  }
  expect(await seen()).toEqual([`O'Hara "A",West`, '1,2,10', 'Den,Hall,Lab', '0,1,2,3'])
  expect(await seen(`O'Hara "A"`, '2')).toEqual([`O'Hara "A",West`, '2,10', 'Den,Lab', '1,2'])
  expect(await seen(null, null, 'Lab')).toEqual([`O'Hara "A",West`, '1,2,10', 'Den,Hall,Lab', '1,3'])
})

test('like items are gathered unless a filter has a template, and a barcode finds its item', async () => {
  const sums = async (entries) =>
    (await (await rooms(entries))()).groups.map(({ key, planned }) => `${key} ${planned.toFixed(1)}`)
  expect(await sums({ collectiveCriterion: 'product' })).toEqual(['Hall 0.1', 'Lab 0.6', 'Den 0.3'])
  expect(await sums({ collectiveCriterion: 'floor', ...LEVELS })).toEqual(['10 0.1', '2 0.5', '1 0.4'])
  expect(await sums({ collectiveCriterion: 'product', ...LEVELS, ...BY_TEMPLATE })).toHaveLength(4)
  const scan = await rooms({ itemsPlannedScanFilter: 'true' })
  expect([(await scan({ barcode: '123' })).scanned, (await scan({ barcode: '99' })).scanned]).toEqual([
    { content: '1' },
    null,
  ])
  await expect((await rooms({}))({ barcode: '123' })).rejects.toThrow('itemsPlannedScanFilter')
  const flows = [
    {
      externalId: 'a',
      name: 'A',
      preferences: preferences({ a: 'b', taskDetailFilterTemplate1: sheet(valueOf('1 +')) }),
    },
  ]
  expect(await working(await newCompany()).refusal('upsertProcessFlows', { flows })).toEqual([
    'INVALID_TEMPLATE flows.0.preferences.1.value',
  ])
})
