import { groupBy, userError, type Path, type Revision, type UserError } from '@fieldgraph/platform'
import type { Task, TaskAttachment, Tx } from '../database.ts'
import { flowFinder } from '../flows/resolve-flow.ts'
import type { Values } from '../forms/widget.ts'
import { loadTaskTypes } from '../task-types/ready-types.ts'

/** A task that arrives as finished is history, and asks for nothing. */
export const closes = ({ before, after }: Revision<Task>): boolean =>
  before !== undefined && before.statusCategory !== 'FINISHED' && after.statusCategory === 'FINISHED'

export type WantingItem = Pick<TaskAttachment, 'id' | 'processFlow' | 'content' | 'product'>

/** What keeps tasks from being finished, by the ids of those that lack something. A split task's parts have done its work. */
export async function findMissing(
  tx: Tx,
  all: Task[],
  path: Path,
  itemsToBe?: (taskId: string) => WantingItem[] | undefined,
): Promise<Map<string, UserError[]>> {
  const tasks = all.filter(({ partCount }) => partCount === 0)
  if (tasks.length === 0) return new Map()
  const ids = { in: tasks.map(({ id }) => id) }
  const [flowOf, types] = [await flowFinder(tx), await loadTaskTypes(tx)]
  const forms = new Map(
    (await tx.form.findMany({ where: { required: true }, select: { externalId: true, name: true } })).map(
      ({ externalId, name }) => [externalId, name],
    ),
  )
  const select = { id: true, taskId: true, type: true, parentId: true, processFlow: true, content: true, product: true }
  const attachments = groupBy(
    await tx.taskAttachment.findMany({
      where: { taskId: ids, type: { in: ['SIGNATURE', 'FORM', 'ITEMS_PLANNED'] } },
      select,
      orderBy: { position: 'asc' },
    }),
    ({ taskId }) => taskId,
  )
  const headers = new Map(
    (await tx.taskDetail.findMany({ where: { id: ids } })).map(({ id, header }) => [id, header as Values]),
  )

  function missingOf(task: Task): UserError[] {
    const [flow, own = []] = [flowOf(task), attachments.get(task.id)]
    const submitted = new Set(
      own.filter(({ type }) => type === 'FORM').map(({ parentId, processFlow }) => `${parentId} ${processFlow}`),
    )
    const wanted = [
      ...flow.forms.map((key) => ({ id: null, processFlow: key, content: null, product: null })),
      ...(itemsToBe?.(task.id) ?? own.filter(({ type }) => type === 'ITEMS_PLANNED')),
    ].filter(({ id, processFlow }) => forms.has(processFlow) && !submitted.has(`${id} ${processFlow}`))
    const fields = (types.get(task.taskType ?? '')?.header ?? []).filter(
      ({ name, required, defaultValue }) => required && (headers.get(task.id)?.[name] ?? defaultValue) === null,
    )
    return [
      ...(flow.signatureRequired && !own.some(({ type }) => type === 'SIGNATURE')
        ? [userError('SIGNATURE_MISSING', path, 'The task needs a signature.')]
        : []),
      ...wanted.map(({ id, processFlow, content, product }) =>
        userError(
          'FORM_MISSING',
          path.length > 0 ? path : [processFlow!, ...(id ? [id] : [])],
          `The form ${forms.get(processFlow)} is not submitted${id ? ` for ${content ?? product ?? 'a planned item'}` : ''}.`,
        ),
      ),
      ...fields.map(({ name, prompt }) =>
        userError('HEADER_MISSING', path.length > 0 ? path : [name], `The header lacks ${prompt}.`),
      ),
    ]
  }
  return new Map(tasks.map((task) => [task.id, missingOf(task)] as const).filter(([, errors]) => errors.length > 0))
}
