import { useState, type ReactElement } from 'react'
import type { Connection } from '../api/api.ts'
import { useStore } from '../api/store.ts'
import { Optimise } from '../optimise/optimise.tsx'
import { addDays } from '../schedule/time.ts'
import { shareAZone, type Choice } from '../schedule/view.ts'
import { useDesk } from './desk.ts'
import { Help } from './help.tsx'
import { applyTheme, storedTheme } from './theme.ts'

const STATES: Record<Connection, string> = {
  connecting: 'Connecting',
  live: 'Live',
  lost: 'Offline',
  renewing: 'Renewing',
  'signed out': 'Signed out',
}

export function Toolbar({
  company,
  user,
  choose,
  onSignOut,
}: {
  company: string
  user?: string
  choose(change: Partial<Choice>): void
  onSignOut(): void
}): ReactElement {
  const { api, view, territories, moves, mayPlan, mayEdit, open } = useDesk()
  const [connection, lastMove] = [useStore(api.connection), useStore(moves.lastMove)]
  const [dialog, setDialog] = useState<'optimise' | 'help'>()
  const [theme, setTheme] = useState(storedTheme)
  const step = (direction: number): void =>
    choose({ date: addDays(view.date, direction * (view.span === 'week' ? 7 : 1)) })
  const other = theme === 'dark' ? 'light' : 'dark'
  return (
    <header className="toolbar">
      <h1>{company}</h1>
      <div className="joined">
        <button aria-label={`Previous ${view.span}`} onClick={() => step(-1)}>
          ‹
        </button>
        <button onClick={() => choose({ date: null })}>Today</button>
        <button aria-label={`Next ${view.span}`} onClick={() => step(1)}>
          ›
        </button>
      </div>
      <input
        type="date"
        aria-label="Date"
        value={view.date}
        onChange={({ target }) => /^2\d{3}-/.test(target.value) && choose({ date: target.value })}
      />
      <div className="joined">
        <button aria-pressed={view.span === 'day'} onClick={() => choose({ span: 'day' })}>
          Day
        </button>
        <button aria-pressed={view.span === 'week'} onClick={() => choose({ span: 'week' })}>
          Week
        </button>
      </div>
      {territories.length > 1 && (
        <select
          aria-label="Territory"
          value={view.territory ?? ''}
          onChange={({ target }) => choose({ territory: target.value || null })}
        >
          {shareAZone(territories) && <option value="">All territories</option>}
          {territories.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      <span className={`connection ${connection === 'live' ? 'live' : ''}`}>{STATES[connection]}</span>
      {mayPlan && (
        <button disabled={!lastMove} onClick={moves.undo}>
          Undo move
        </button>
      )}
      {mayEdit && <button onClick={() => open('new')}>New task</button>}
      {mayPlan && (
        <button className="primary" onClick={() => setDialog('optimise')}>
          Optimise
        </button>
      )}
      <div className="aside">
        <button className="plain" onClick={() => setDialog('help')}>
          Keys
        </button>
        <button
          className="plain"
          aria-label={`Use the ${other} theme`}
          onClick={() => {
            applyTheme(other, true)
            setTheme(other)
          }}
        >
          ◐
        </button>
        <button className="plain" title={user} onClick={onSignOut}>
          Sign out
        </button>
      </div>
      {dialog === 'help' && <Help onClose={() => setDialog(undefined)} />}
      {dialog === 'optimise' && <Optimise onClose={() => setDialog(undefined)} />}
    </header>
  )
}
