import moment from 'moment'
import { DataSet } from 'vis-data'
import { Timeline, type DataGroup, type DataItem, type TimelineOptions } from 'vis-timeline'
import { SNAP } from '../moving/carry.ts'
import type { Place } from '../moving/moves.ts'
import { DAY, type Wall } from '../schedule/time.ts'
import type { Bar } from './bars.ts'

export interface Row {
  id: string
  name: string
  note: string
  isSelected: boolean
}

/** The timeline library, behind what the board asks of it. Text reaches it as elements, and never as markup. */
export interface Chart {
  showRows(rows: Row[]): void
  showBars(bars: Bar[]): void
  showPreview(bar: Bar | undefined): void
  showTime(bounds: [Wall, Wall], window: [Wall, Wall], hidden: [Wall, Wall][]): void
  showNow(now: Wall): void
  reveal(place: Place): void
  placeAt(x: number, y: number): Place | undefined
  nudge(x: number, y: number): void
  destroy(): void
}

const EDGE_PX = 28
const BULK = 10
const PREVIEW = 'preview'

function element(tag: string, properties: Partial<HTMLElement>, ...children: Node[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

function barContent({ id, text, label, className }: Bar): HTMLElement {
  const content = element('span', { textContent: text })
  if (!className.startsWith('stop')) return content
  const stop = element('div', { className: 'stop-body', title: label }, content)
  stop.dataset.task = id
  return stop
}

function rowContent({ id, name, note }: Row): HTMLElement {
  const row = element(
    'div',
    { className: 'row-label', title: name },
    element('strong', { textContent: name }),
    element('small', { textContent: note }),
  )
  row.dataset.resource = id
  return row
}

/** Returns a function that brings a data set to a list, touching only the entries that differ. */
function keeper<Entry extends { id: string }>(
  set: DataSet<DataItem> | DataSet<DataGroup>,
  toData: (entry: Entry, index: number) => DataItem & DataGroup,
  inBulk = (change: () => void): void => change(),
): (entries: Entry[]) => void {
  let shown = new Map<string, string>()
  return (entries) => {
    const next = new Map(entries.map((entry) => [entry.id, JSON.stringify(entry)]))
    const gone = [...shown.keys()].filter((id) => !next.has(id))
    const changed = [
      ...new Map(
        entries.flatMap((entry, index) =>
          shown.get(entry.id) === next.get(entry.id) ? [] : [[entry.id, toData(entry, index)] as const],
        ),
      ).values(),
    ]
    shown = next
    if (gone.length > 0) set.remove(gone)
    if (changed.length > BULK) inBulk(() => set.update(changed))
    else if (changed.length > 0) set.update(changed)
  }
}

export function createChart(container: HTMLElement): Chart {
  const [items, groups] = [new DataSet<DataItem>(), new DataSet<DataGroup>()]
  const options: TimelineOptions = {
    height: '100%',
    orientation: 'top',
    stack: false,
    selectable: false,
    showCurrentTime: false,
    showTooltips: false,
    verticalScroll: true,
    zoomKey: 'ctrlKey',
    zoomMin: 3_600_000,
    groupHeightMode: 'fixed',
    groupOrder: 'rank',
    margin: { item: 0, axis: 0 },
    moment: (date: moment.MomentInput) => moment(date).utc(),
    format: {
      minorLabels: { weekday: 'ddd D MMM', day: 'ddd D MMM' },
      majorLabels: { minute: 'dddd D MMMM', hour: 'dddd D MMMM', weekday: 'MMMM YYYY', day: 'MMMM YYYY' },
    },
    template: (bar: Bar) => barContent(bar),
  }
  const timeline = new Timeline(container, items, groups, options)
  timeline.addCustomTime(0, 'now')
  const part = (name: string): HTMLElement => container.querySelector(`.vis-panel.vis-${name}`)!
  const labels = (): HTMLElement[] => [...container.querySelectorAll<HTMLElement>('[data-resource]')]
  const asItem = (bar: Bar): DataItem & DataGroup => ({ ...bar, content: '' })
  /** The library lays the page out for each bar that it is given: 7 s for 2,000 stops. Our bars take their size from CSS. */
  function unmeasured(change: () => void): void {
    const { style } = container.querySelector<HTMLElement>('.vis-itemset')!
    style.display = 'none'
    change()
    style.display = ''
  }
  const showRows = keeper<Row & { rank: number }>(groups, (row) => ({
    ...row,
    start: 0,
    className: row.isSelected ? 'chosen' : 'other',
    content: rowContent(row) as HTMLElement & string,
  }))

  // The library keeps the old height of rows that are out of sight, so a new height has them all made again.
  const gauge = container.appendChild(element('div', { className: 'row-gauge' }))
  const resizing = new ResizeObserver(() => {
    const bars = items.get()
    items.clear()
    timeline.setGroups(groups)
    lastRowTop = undefined
    unmeasured(() => items.add(bars))
  })
  resizing.observe(gauge)
  // It also places backgrounds by where the rows were before a redraw, so one that has moved them needs another.
  let lastRowTop: number | undefined
  timeline.on('changed', () => {
    const top = container.querySelector<HTMLElement>('.vis-foreground .vis-group:last-child')?.offsetTop
    if (top !== lastRowTop) requestAnimationFrame(() => timeline.redraw())
    lastRowTop = top
  })

  return {
    showRows: (rows) => showRows(rows.map((row, rank) => ({ ...row, rank }))),
    showBars: keeper<Bar>(items, asItem, unmeasured),
    showPreview: (bar) => void (bar ? items.update(asItem({ ...bar, id: PREVIEW })) : items.remove(PREVIEW)),
    showTime([min, max], [start, end], hidden) {
      timeline.setOptions({
        min,
        max,
        timeAxis: max - min > DAY ? { scale: 'weekday', step: 1 } : {},
        hiddenDates: hidden.map(([from, to]) => ({ start: new Date(from), end: new Date(to) })),
      })
      timeline.setWindow(start, end, { animation: false })
    },
    showNow(now) {
      timeline.setCustomTime(now, 'now')
      timeline.setCustomTimeTitle('Now', 'now')
    },
    reveal({ resourceId, start }) {
      const { start: from, end: to } = timeline.getWindow()
      if (start < +from || start > +to) timeline.moveTo(start, { animation: false })
      const [row, box] = [
        labels()
          .find(({ dataset }) => dataset.resource === resourceId)
          ?.getBoundingClientRect(),
        part('left').getBoundingClientRect(),
      ]
      if (row) part('left').scrollTop += Math.min(0, row.top - box.top) + Math.max(0, row.bottom - box.bottom)
    },
    placeAt(x, y) {
      const box = part('center').getBoundingClientRect()
      if (x < box.left || x > box.right || y < box.top || y > box.bottom) return undefined
      const resourceId = labels().find(
        (label) => y >= label.getBoundingClientRect().top && y <= label.getBoundingClientRect().bottom + 1,
      )?.dataset.resource
      const { time } = timeline.getEventProperties({ clientX: x, clientY: y, target: container } as unknown as Event)
      return resourceId ? { resourceId, start: Math.round(+time / SNAP) * SNAP } : undefined
    },
    nudge(x, y) {
      const { left, right, top, bottom } = part('center').getBoundingClientRect()
      const beyond = y < top ? y - top : y > bottom - EDGE_PX / 3 ? y - bottom + EDGE_PX / 3 : 0
      if (x > left && x < right && Math.abs(beyond) < 2 * EDGE_PX) part('left').scrollTop += beyond / 2
    },
    destroy() {
      resizing.disconnect()
      gauge.remove()
      timeline.destroy()
    },
  }
}
