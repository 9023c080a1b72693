/** Ends the command with one line. */
export function fail(message: string): never {
  process.stderr.write(`fieldgraph: ${message.replaceAll(/\s*\n\s*/g, ' ')}\n`)
  process.exit(1)
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined
}
