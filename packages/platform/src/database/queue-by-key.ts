/** Returns a function that runs work with the same key one after the other. */
export function queueByKey(): <Result>(key: string, work: () => Promise<Result>) => Promise<Result> {
  const tails = new Map<string, Promise<unknown>>()
  return (key, work) => {
    const result = (tails.get(key) ?? Promise.resolve()).then(work)
    const release = (): boolean => tails.get(key) === tail && tails.delete(key)
    const tail: Promise<unknown> = result.then(release, release)
    tails.set(key, tail)
    return result
  }
}
