import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react'
import type { Api } from '../api/api.ts'
import type { CompanyQuery } from '../api/generated.ts'
import type { Config } from '../api/session.ts'
import { useStore } from '../api/store.ts'
import { TripMap } from '../map/trip-map.tsx'
import { createHand } from '../moving/carry.ts'
import { useMovingKeys } from '../moving/keyboard.ts'
import { createMoves } from '../moving/moves.ts'
import { Notices } from '../moving/notices.tsx'
import { TaskPanel } from '../panel/task-panel.tsx'
import { followSchedule } from '../schedule/follow-schedule.ts'
import { stopsByResource, type Stop } from '../schedule/model.ts'
import { useView, type Territory } from '../schedule/view.ts'
import { TimelinePane } from '../timeline/timeline-pane.tsx'
import { UnplannedList } from '../unplanned/unplanned-list.tsx'
import { Banner } from './banner.tsx'
import { DeskContext, type Desk } from './desk.ts'
import { Toolbar } from './toolbar.tsx'

interface Props {
  api: Api
  config: Config
  me: NonNullable<CompanyQuery['me']>
  territories: Territory[]
  onSignOut(): void
}

function useNow(): number {
  const [now, setNow] = useState(Date.now)
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 30_000)
    return () => clearInterval(timer)
  }, [])
  return now
}

export function App({ api, config, me, territories, onSignOut }: Props): ReactElement {
  const now = useNow()
  const [view, choose] = useView(territories, me.company.timeZone, now)
  const feed = useMemo(() => followSchedule(api, view), [api, view])
  const latestFeed = useRef(feed)
  useEffect(() => (latestFeed.current = feed).start(), [feed])
  const { schedule } = useStore(feed.state)
  const tasks = schedule?.tasks
  const stops = useMemo(() => (tasks ? stopsByResource({ tasks, view }) : new Map<string, Stop[]>()), [tasks, view])
  const [{ moves, hand }] = useState(() => ({ moves: createMoves(api, () => latestFeed.current), hand: createHand() }))
  const [selection, setSelection] = useState<{ taskId?: string; resourceId?: string }>({})
  const [panel, setPanel] = useState<'task' | 'new'>()
  const selected = tasks?.get(selection.taskId ?? '')

  const desk: Desk = {
    api,
    territories,
    view,
    feed,
    schedule,
    stops,
    now,
    moves,
    hand,
    selected,
    mayPlan: me.scopes.includes('planning:write'),
    mayEdit: me.scopes.includes('tasks:write'),
    selectedResourceId: selection.resourceId ?? selected?.scheduledFor?.id,
    select: (taskId) => setSelection({ taskId }),
    selectResource: (resourceId) => setSelection({ resourceId }),
    open(taskId) {
      if (taskId) setSelection({ taskId })
      setPanel(taskId === 'new' ? 'new' : taskId ? 'task' : undefined)
    },
  }
  useMovingKeys(desk)

  return (
    <DeskContext value={desk}>
      <Toolbar company={me.company.name} user={me.user?.name} choose={choose} onSignOut={onSignOut} />
      <Banner />
      <main className="board" aria-busy={!schedule}>
        <UnplannedList />
        <div className="plan">
          <TimelinePane />
          <TripMap tiles={config.tiles} />
        </div>
        {(panel === 'new' || (panel && selected)) && <TaskPanel key={selected?.id} task={selected} />}
        <Notices />
      </main>
    </DeskContext>
  )
}
