import { limitExceeded } from '@fieldgraph/platform'
import { LIMITS, spell } from '../limits.ts'

const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c]

/** Counts before parsing, which for 16 MiB of `[{},{},…]` would take hundreds of MiB. */
export function checkJson(bytes: Uint8Array): void {
  for (let index = 0, values = 0, level = 0; index < bytes.length; index++) {
    const byte = bytes[index]!
    // Square and curly brackets differ in one bit.
    const bracket = byte | 0x20
    if (byte === QUOTE) {
      while (++index < bytes.length && bytes[index] !== QUOTE) if (bytes[index] === BACKSLASH) index++
    } else if (bracket === 0x7d) level--
    else if (bracket === 0x7b && ++level > LIMITS.nesting)
      throw limitExceeded('NESTING', `The JSON is above the limit of ${LIMITS.nesting} levels of nesting.`)
    else if ((bracket === 0x7b || byte === COMMA) && ++values > LIMITS.values)
      throw limitExceeded('VALUES', `The JSON is above the limit of ${spell(LIMITS.values)} values.`)
  }
}
