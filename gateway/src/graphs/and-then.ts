/** Like `then`, and at once for a value that is no promise. */
export function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function'
    ? (value as PromiseLike<unknown>).then(next)
    : next(value)
}
