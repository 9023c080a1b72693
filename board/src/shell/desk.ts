import { createContext, useContext } from 'react'
import type { Api } from '../api/api.ts'
import type { Hand } from '../moving/carry.ts'
import type { Moves } from '../moving/moves.ts'
import type { Feed } from '../schedule/follow-schedule.ts'
import type { Schedule, Stop, Task } from '../schedule/model.ts'
import type { Territory, View } from '../schedule/view.ts'

/** What every part of the board shares. */
export interface Desk {
  api: Api
  territories: Territory[]
  view: View
  feed: Feed
  /** Undefined while the view loads. */
  schedule: Schedule | undefined
  stops: Map<string, Stop[]>
  /** Moves on twice a minute. */
  now: number
  moves: Moves
  hand: Hand
  mayPlan: boolean
  mayEdit: boolean
  selected: Task | undefined
  /** That of the selected task, or one that was chosen by its name. */
  selectedResourceId: string | undefined
  select(taskId: string | undefined): void
  selectResource(id: string | undefined): void
  /** Selects a task, and shows its panel. */
  open(taskId: string | 'new' | undefined): void
}

export const DeskContext = createContext<Desk | undefined>(undefined)

export const useDesk = (): Desk => useContext(DeskContext)!
