/** What one request may ask. The manual states each of them. */
export const LIMITS = {
  bodyBytes: 16 * 2 ** 20,
  messageBytes: 2 ** 20,
  /** In the JSON of a request. Each takes memory, however short it is written. */
  values: 1_500_000,
  nesting: 64,
  tokens: 100_000,
  definitions: 500,
  depth: 20,
  aliases: 500,
  fields: 5000,
  /** Validation compares each two requests for a field at one place. */
  repeats: 50_000,
  cost: 500_000,
  resultFields: 1_000_000,
  resultObjects: 100_000,
  subscriptionsPerSocket: 100,
}

export const spell = (count: number): string => count.toLocaleString('en')
