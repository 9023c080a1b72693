import type { ReactElement } from 'react'
import { Dialog } from './dialog.tsx'

const KEYS = [
  ['Arrows', 'In the timeline: go from stop to stop'],
  ['Enter', "Open the task's panel"],
  ['M', 'Pick the task up. Arrows move it (Shift: by an hour), Enter drops it'],
  ['U', 'Unschedule it'],
  ['Ctrl Z', 'Undo the last move'],
  ['Escape', 'Put the task back, or close the panel'],
  ['Ctrl wheel', 'Zoom the timeline'],
]

export function Help({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="Moving tasks" onClose={onClose}>
      <p>
        Drag a task onto a row to plan it, and back to the list to unschedule it. By week, it goes to the best time of
        that day.
      </p>
      <table>
        <tbody>
          {KEYS.map(([key, effect]) => (
            <tr key={key}>
              <th scope="row">
                <kbd>{key}</kbd>
              </th>
              <td>{effect}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="buttons">
        <button onClick={onClose}>Close</button>
      </div>
    </Dialog>
  )
}
