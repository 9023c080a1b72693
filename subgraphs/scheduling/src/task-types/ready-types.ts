import type { TaskType, Tx } from '../database.ts'
import { widgetsInput, type Widget } from '../forms/widget.ts'

export type Kind = Pick<TaskType, 'name' | 'processFlow' | 'duration' | 'preparation' | 'hasLines'> & {
  header: Widget[]
  lineFields: Widget[]
}

export const BLANK_KIND: Kind = {
  name: '',
  processFlow: null,
  duration: 30,
  preparation: 30,
  header: [],
  hasLines: false,
  lineFields: [],
}

const text = (name: string, prompt: string): object => ({ name, prompt, type: 'STRING' })
const amount = (name: string, prompt: string): object => ({ name, prompt, type: 'REAL' })
const moment = (name: string, prompt: string): object => ({ name, prompt, type: 'DATETIME' })
const choice = (name: string, prompt: string, ...values: string[]): object => ({
  name,
  prompt,
  type: 'OPTION',
  options: values.map((value) => ({ value, description: value })),
})

function kind(name: string, header: object[], lineFields?: object[]): Kind {
  const widgets = widgetsInput()
  return {
    ...BLANK_KIND,
    name,
    header: widgets.parse(header),
    hasLines: lineFields !== undefined,
    lineFields: widgets.parse(lineFields ?? []),
  }
}

const [subject, outcome] = [text('subject', 'Subject'), text('outcome', 'Outcome')]

let ready: Map<string, Kind> | undefined

export const readyTypes = (): Map<string, Kind> =>
  (ready ??= new Map(
    Object.entries({
      appointment: kind('Appointment', [subject, text('contact', 'Contact'), outcome]),
      'to-do': kind('To-do', [subject, outcome]),
      case: kind('Case', [subject, choice('severity', 'Severity', 'low', 'normal', 'high'), outcome], []),
      complaint: kind('Complaint', [subject, text('cause', 'Cause'), outcome], [text('fault', 'Fault')]),
      'stock-count': kind('Stock count', [], []),
      competition: kind(
        'Competition',
        [],
        [
          text('competitor', 'Competitor'),
          amount('price', 'Price'),
          { name: 'facings', prompt: 'Facings', type: 'INTEGER', min: 0 },
        ],
      ),
      photo: kind('Photo', [subject]),
      questionnaire: kind('Questionnaire', [text('respondent', 'Respondent')]),
      opportunity: kind(
        'Opportunity',
        [
          subject,
          amount('value', 'Value'),
          { name: 'probability', prompt: 'Probability, %', type: 'SLIDER', step: 5 },
          moment('expected', 'Expected on'),
          choice('stage', 'Stage', 'open', 'won', 'lost'),
          text('reason', 'Reason'),
        ],
        [amount('price', 'Price')],
      ),
      installation: kind(
        'Installation',
        [],
        [
          text('serialNumber', 'Serial number'),
          moment('installedOn', 'Installed on'),
          moment('removedOn', 'Removed on'),
        ],
      ),
      service: kind(
        'Service',
        [text('fault', 'Fault'), text('work', 'Work done')],
        [text('serialNumber', 'Serial number')],
      ),
    }),
  ))

export const kindOf = (row: TaskType): Kind & { key: string } => ({
  ...row,
  key: row.externalId!,
  header: row.header as Widget[],
  lineFields: row.lineFields as Widget[],
})

/** By key. */
export async function loadTaskTypes(tx: Tx): Promise<Map<string, Kind & { key: string }>> {
  const own = (await tx.taskType.findMany({ orderBy: { id: 'asc' } })).map(kindOf)
  return new Map(
    [...[...readyTypes()].map(([key, each]) => ({ key, ...each })), ...own].map((each) => [each.key, each]),
  )
}
