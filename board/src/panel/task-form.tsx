import { useDeferredValue, useState, type InputHTMLAttributes, type ReactElement } from 'react'
import { messageOf } from '../api/api.ts'
import { FindAccountsDocument, SaveTasksDocument, type FaultFragment } from '../api/generated.ts'
import { useAnswer } from '../api/use-answer.ts'
import type { Task } from '../schedule/model.ts'
import { useDesk } from '../shell/desk.ts'
import { fieldsOf, POSITION, taskInput, type Fields } from './task-fields.ts'

export function TaskForm({ task }: { task: Task | undefined }): ReactElement {
  const { api, view, territories, feed, moves, open, mayEdit } = useDesk()
  // Edits lie over the task as it is now, so a live change shows in every field that the user has not touched.
  const [edits, setEdits] = useState<Partial<Fields>>({})
  const [faults, setFaults] = useState<FaultFragment[]>([])
  const [key] = useState(() => crypto.randomUUID())
  const fields = { ...fieldsOf(task, view, territories[0]?.name), ...edits }
  const accounts =
    useAnswer(api, FindAccountsDocument, { text: useDeferredValue(fields.accountNumber) }).data?.accounts?.nodes ?? []

  async function save(): Promise<void> {
    const input = task ? { id: task.id, ...taskInput(edits, view.zone) } : taskInput(fields, view.zone)
    try {
      const { changedTasks, userErrors } = (
        await api.ask(SaveTasksDocument, { tasks: [input], key: task ? null : key })
      ).moved
      setFaults(userErrors)
      const [saved] = changedTasks
      if (!saved) return
      feed.accept(changedTasks)
      setEdits({})
      moves.notice.set({
        tone: 'done',
        text: `${saved.name} is saved.${task?.scheduled && !saved.scheduled ? ' It no longer fits its trip, and is unplanned.' : ''}`,
      })
      open(saved.id)
    } catch (error) {
      setFaults([{ code: '', path: [], message: messageOf(error) }])
    }
  }

  function input(
    name: keyof Fields,
    label: string,
    more: InputHTMLAttributes<HTMLInputElement> = {},
    isWide = false,
  ): ReactElement {
    const fault = faults.find(({ path }) => path[2] === name)
    return (
      <label className={isWide ? 'wide' : ''}>
        {label}
        <input
          {...more}
          value={fields[name]}
          readOnly={!mayEdit}
          aria-invalid={Boolean(fault)}
          onChange={({ target }) => setEdits({ ...edits, [name]: target.value })}
        />
        {fault && (
          <span className="fault" role="alert">
            {fault.message}
          </span>
        )}
      </label>
    )
  }

  return (
    <form
      className="task-form"
      onSubmit={(event) => {
        event.preventDefault()
        void save()
      }}
    >
      {input('name', 'Name', { required: true, autoFocus: !task }, true)}
      {input('earliest', 'Earliest start', { type: 'datetime-local', required: true }, true)}
      {input('latest', 'Latest start', { type: 'datetime-local', required: true }, true)}
      {input('estimatedDuration', 'Minutes', { type: 'number', min: 0, required: true })}
      {input('priority', 'Priority', { type: 'number' })}
      {input('street', 'Street', {}, true)}
      {input('postalCode', 'Postal code')}
      {input('city', 'City')}
      {input('geocode', 'Position', {
        placeholder: 'Latitude, longitude',
        pattern: POSITION,
        title: 'Like 52.52, 13.40',
      })}
      {input('territory', 'Territory', { required: true, list: 'territories' })}
      {input('skill', 'Skill')}
      {input('accountNumber', 'Account', { list: 'accounts' })}
      {input('remarks', 'Remarks', {}, true)}
      <datalist id="territories">
        {territories.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <datalist id="accounts">
        {accounts.map(({ externalId, name }) => (
          <option key={externalId} value={externalId}>
            {name}
          </option>
        ))}
      </datalist>
      {faults
        .filter(({ path }) => !((path[2] ?? '') in fields))
        .map(({ message }) => (
          <p key={message} className="fault wide" role="alert">
            {message}
          </p>
        ))}
      {mayEdit && (
        <div className="buttons wide">
          <button className="primary" disabled={task && Object.keys(edits).length === 0}>
            {task ? 'Save' : 'Create'}
          </button>
        </div>
      )}
    </form>
  )
}
