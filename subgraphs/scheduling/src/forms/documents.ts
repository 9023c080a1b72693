import { extendXml, type Tree } from '@fieldgraph/xml'
import type { Task, TaskAttachment } from '../database.ts'
import { taskFields } from '../tasks/task-input.ts'
import { isRecord } from './check-values.ts'
import type { Values } from './widget.ts'

export const EMPTY = '<Data/>'

const pick = <Row>(row: Row, ...names: (keyof Row)[]): Values =>
  Object.fromEntries(names.map((name) => [name, row[name] instanceof Date ? row[name].toISOString() : row[name]]))

/** What a default's XPath reads: the planned item's `extra`, or else the task's, with the language, the task and the item added. */
export function derivedDocument(task: Task, item: TaskAttachment | undefined, language: string): string {
  const inner: Tree[] = item
    ? [
        {
          name: 'TaskAttachment',
          attributes: pick(item, 'planned', 'content', 'reference', 'unitOfMeasure', 'processFlow', 'subType', 'size'),
        },
      ]
    : []
  return extendXml(item?.extra ?? task.extra ?? EMPTY, {
    attributes: { language },
    children: [
      { name: 'Task', attributes: pick(task, 'processFlow', 'taskType', 'contractType', 'locale'), children: inner },
    ],
  })
}

function treeOf(name: string, values: Values): Tree {
  const entries = Object.entries(values)
  return {
    name,
    attributes: Object.fromEntries(entries.filter(([, value]) => typeof value !== 'object')),
    children: entries.flatMap(([key, value]) =>
      [value]
        .flat()
        .filter(isRecord)
        .map((each) => treeOf(key, each)),
    ),
  }
}

export const localExtraOf = (values: Values): string => extendXml(EMPTY, treeOf('Data', values))

/** The task as an element, with its `extra` inside. */
export function taskDocument(task: Task): string {
  const names = ['id', 'status', ...Object.keys(taskFields.shape)].filter((name) => name !== 'extra') as (keyof Task)[]
  const attributes = pick(
    task,
    ...names.filter((name) => task[name] instanceof Date || !['object', 'undefined'].includes(typeof task[name])),
  )
  return extendXml(`<Task>${task.extra ? extendXml(task.extra, { attributes: {} }) : ''}</Task>`, { attributes })
}
