import { FileFault, LIMITS, shown, tooLarge } from '../fault.ts'
import type { Records, Source, Text } from '../open/open-file.ts'
import { folded, isObject, type Layout, type Raw, type RawRecord } from '../shape.ts'
import { xmlFeeder } from './xml-events.ts'

interface Node {
  name: string
  attributes: [string, Raw][]
  children: Node[]
  text: string
}

/** `omd.domain.Task`, `task` and `TASK` are one name. */
const plain = (name: string): string => folded(name.slice(name.lastIndexOf('.') + 1))

/** Children of one name make a list. */
function valueOf({ attributes, children, text }: Node): Raw {
  if (attributes.length + children.length === 0) return text
  const groups = new Map<string, Raw[]>(attributes.map(([name, value]) => [name, [value]]))
  for (const child of children) {
    const value = valueOf(child)
    if (!groups.get(child.name)?.push(value)) groups.set(child.name, [value])
  }
  if (attributes.length === 0 && groups.size === 1 && children.length > 1) return groups.get(children[0]!.name)!
  return Object.fromEntries([...groups].map(([name, values]) => [name, values.length > 1 ? values : values[0]!]))
}

function toRecord(node: Node, row: number, { children: lists = {} }: Layout): RawRecord {
  const entries = [...node.attributes]
  let fault: RawRecord['fault']
  const listOf = ({ name }: Node): (typeof lists)[string] | undefined =>
    Object.entries(lists).find(([element]) => plain(element) === plain(name))?.[1]
  // An element that only gathers entries, such as <attachments>, is looked through.
  const children = node.children.flatMap((child) =>
    child.children.length > 0 && child.children.every(listOf) ? child.children : child,
  )
  const gathered = new Map<string, Raw[]>()
  for (const child of children) {
    const [list, value] = [listOf(child), valueOf(child)]
    if (!list) entries.push([child.name, value])
    else {
      const { type = list.type, ...entry } = isObject(value) ? value : {}
      if (folded(String(type)) !== folded(list.type))
        fault = {
          code: 'INVALID_VALUE',
          message: `A ${child.name} must have the type ${list.type}, not ${shown(String(type))}.`,
        }
      if (!gathered.get(list.field)?.push(entry)) gathered.set(list.field, [entry])
    }
  }
  entries.push(...gathered)
  return { row, names: entries.map(([name]) => name), values: entries.map(([, value]) => value), fault }
}

/** Rows are the layout's elements under any root, numbered by their lines. */
export function readXml(text: Text, _: string, { layout }: Source): Records {
  const element = plain(layout.element)
  return {
    prefersPoint: true,
    async *read(onShare) {
      const [records, open, others]: [RawRecord[], Node[], Set<string>] = [[], [], new Set()]
      let [row, unread] = [0, 0]
      const feed = xmlFeeder({
        open(name, given, line) {
          if (open.length === 0 && name !== layout.element && plain(name) !== element)
            return void (others.size < 5 && others.add(`<${name}>`))
          if (open.length === 0) [row, unread] = [line, 0]
          const attributes = Object.entries(given).filter(([key]) => !/^(xmlns\b|xsi:)/.test(key))
          const node = { name, attributes, children: [], text: '' }
          open.at(-1)?.children.push(node)
          open.push(node)
        },
        text: (piece) => void (open.length > 0 && (open.at(-1)!.text += piece)),
        close() {
          const node = open.pop()
          if (node && open.length === 0) records.push(toRecord(node, row, layout))
        },
      })
      for await (const piece of text(onShare)) {
        feed(piece)
        if (open.length > 0 && (unread += piece.length) > LIMITS.rowBytes)
          throw tooLarge(`The element in line ${row}`, LIMITS.rowBytes, row)
        yield records.splice(0)
      }
      feed()
      if (row === 0 && others.size > 1)
        throw new FileFault('NO_ROWS', `The XML has no <${layout.element}> element. It has ${[...others].join(', ')}.`)
    },
  }
}
