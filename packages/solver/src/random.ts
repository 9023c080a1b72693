/** A number in [0, 1). */
export type Random = () => number

/** A Weyl sequence through a 32-bit mixer: one word of state, and nearby seeds give unrelated streams. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(seed)
  return () => {
    let bits = (state[0] = (state[0]! + 0x9e3779b9) | 0)
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32
  }
}

export function below(random: Random, limit: number): number {
  return Math.floor(random() * limit)
}
