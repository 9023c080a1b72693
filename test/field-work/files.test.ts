import { expect, test } from 'vitest'
import { newCompany } from '../support/client.ts'
import { working } from '../support/field-work.ts'
import { line, shop } from '../support/sales.ts'
import { fleet, key, task } from '../support/schedule.ts'

const PDF = Buffer.from('%PDF-1.4 <script>alert(1)</script>')
const announce = (fields) => ({
  input: { name: 'plan.pdf', contentType: 'application/pdf', size: PDF.length, ...fields },
})
const put = async (url, body) => (await fetch(url, { method: 'PUT', body })).status

test('an upload must be what was announced, and is written once', async () => {
  const company = working(await fleet([], [task('T')]))
  for (const [fields, fault] of [
    [{ contentType: 'image/svg+xml' }, 'INVALID_VALUE input.contentType'],
    [{ name: 'plan.html' }, 'INVALID_VALUE input.name'],
    [{ size: 21 * 2 ** 20 }, 'OUT_OF_RANGE input.size'],
  ])
    expect(await company.refusal('createFileUpload', announce(fields))).toEqual([fault])
  const { fileId, url } = await company.run('createFileUpload', announce(), 'fileId url')
  const attach = (client, type = 'FILE') =>
    client.refusal('addTaskAttachment', { input: { task: key('T'), type, file: fileId } })
  expect(await attach(company)).toEqual(['NOT_UPLOADED input.file'])
  const other = Buffer.from(PDF.toString().replace('1.4', '1.5'))
  expect([
    await put(url, `${PDF}!`),
    await put(url, Buffer.alloc(PDF.length)),
    await put(url, PDF),
    await put(url, PDF),
    await put(url, other),
  ]).toEqual([422, 422, 204, 204, 422])
  expect(await attach(working(await fleet([], [task('T')])))).toEqual(['NOT_FOUND input.file'])
  expect(await attach(company, 'PHOTO')).toEqual(['INVALID_IMAGE input.file'])
  expect(await attach(company)).toEqual([])

  const [{ file }] = (await company.read('T', 'attachments { file { url } }')).attachments
  const response = await fetch(file.url)
  expect(Buffer.from(await response.arrayBuffer())).toEqual(PDF)
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-disposition': "attachment; filename*=UTF-8''plan.pdf",
    'content-security-policy': "default-src 'none'; sandbox",
    'x-content-type-options': 'nosniff',
  })
  const expires = Number(file.url.split('/').at(-2))
  expect(expires - Date.now() / 1000).toBeLessThanOrEqual(600)
  expect([
    (await fetch(url)).status,
    await put(file.url, PDF),
    (await fetch(file.url.replace(`/${expires}/`, `/${expires + 1}/`))).status,
  ]).toEqual([403, 403, 403])
  await company.run('deleteTasks', { tasks: [key('T')] })
  expect((await fetch(file.url)).status).toBe(404)
})

test('files attach to accounts, sites, items and documents, with the scope of each', async () => {
  const company = working(await shop({}, await newCompany()))
  await company.store('Site', [{ externalId: 'A', name: 'Site', account: key('A') }])
  await company.store('Item', [{ externalId: 'A', name: 'Item' }])
  await company.draft({ externalId: 'A', lines: [line('hour', 1)] })
  for (const owner of ['account', 'site', 'item', 'document']) {
    const input = { file: await company.sendFile(PDF, `${owner}.pdf`, 'application/pdf'), [owner]: key('A') }
    const stranger = working(await company.narrowed(owner === 'item' ? 'accounts:write' : 'items:write'))
    await expect(stranger.refusal('attachFile', { input })).rejects.toThrow('FORBIDDEN')
    await company.run('attachFile', { input })
    expect(await company.call(owner, { ref: key('A') }, 'files { name size }')).toEqual({
      files: [{ name: `${owner}.pdf`, size: PDF.length }],
    })
    expect((await company.run('deleteFile', { input }, 'files { id }')).files).toEqual([])
  }
})
