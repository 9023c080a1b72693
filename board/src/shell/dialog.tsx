import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react'

/** Modal for as long as it is rendered. Without `onClose`, Escape does not end it. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string
  onClose?: () => void
  children: ReactNode
}): ReactElement {
  const [ref, id] = [useRef<HTMLDialogElement>(null), useId()]
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null
    ref.current!.showModal()
    return () => opener?.focus()
  }, [])
  return (
    <dialog ref={ref} aria-labelledby={id} onClose={() => (onClose ? onClose() : ref.current?.showModal())}>
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  )
}
