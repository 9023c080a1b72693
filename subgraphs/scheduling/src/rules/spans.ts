import type { Span } from '@fieldgraph/solver'

export const ALWAYS: Span = { from: -Infinity, to: Infinity }

export const exactly = (time: number): Span => ({ from: time, to: time })

export function holds(spans: readonly Span[], time: number): boolean {
  return spans.some(({ from, to }) => from <= time && time <= to)
}

/** The parts of the first list that lie in the second. Both are in order. */
export function intersect<Part extends Span>(parts: readonly Part[], spans: readonly Span[]): Part[] {
  const common: Part[] = []
  for (const part of parts) {
    for (const span of spans) {
      if (span.from > part.to) break
      if (span.to < part.from) continue
      const from = Math.max(part.from, span.from)
      const to = Math.min(part.to, span.to)
      if (from <= to) common.push(from === part.from && to === part.to ? part : { ...part, from, to })
    }
  }
  return common
}

/** Sorts spans, and joins those that touch. */
export function unite(spans: readonly Span[]): Span[] {
  const united: Span[] = []
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = united.at(-1)
    if (last && from <= last.to) last.to = Math.max(last.to, to)
    else united.push({ from, to })
  }
  return united
}

/** What lies before, between and after some spans. */
export function complement(spans: readonly Span[]): Span[] {
  const united = unite(spans)
  return [...united, exactly(Infinity)].map(({ from }, index) => ({
    from: united[index - 1]?.to ?? -Infinity,
    to: from,
  }))
}
