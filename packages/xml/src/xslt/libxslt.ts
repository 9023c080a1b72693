/** The parts of libxslt that are used. Every argument and result is a number, most of them pointers. */
export type Library = Record<
  | 'malloc'
  | 'free'
  | 'xmlReadMemory'
  | 'xmlFreeDoc'
  | 'xsltParseStylesheetDoc'
  | 'xsltFreeStylesheet'
  | 'xsltApplyStylesheet'
  | 'xsltSaveResultTo'
  | 'xmlAllocOutputBuffer'
  | 'xmlOutputBufferGetContent'
  | 'xmlOutputBufferGetSize'
  | 'xmlOutputBufferClose'
  | 'exsltCommonRegister'
  | 'emscripten_stack_set_limits'
  | '_emscripten_stack_restore',
  (...args: number[]) => number
>

export interface Engine {
  library: Library
  heap(): Buffer
  /** What has happened since the caller last emptied it. */
  trace: { printed: string; asked: string[]; ranOut: boolean }
}

export const MAX_MEMORY_BYTES = 256 * 2 ** 20
/** The build's own stack overflows at a depth of some hundred templates. */
const STACK_BYTES = 16 * 2 ** 20
const MAX_PRINTED = 2000
const NO_SUCH_FILE = -44

/**
 * Loads libxslt for a thread of its own, whose WebAssembly globals it changes. The build has no file system, and its one way to the
 * network is replaced here.
 */
export async function loadEngine(): Promise<Engine> {
  const trace: Engine['trace'] = { printed: '', asked: [], ranOut: false }
  let memory: WebAssembly.Memory
  let library: Library
  const heap = (): Buffer => Buffer.from(memory.buffer)

  function confine({ env, wasi_snapshot_preview1: system }: WebAssembly.Imports): void {
    memory = env!.memory as WebAssembly.Memory
    const grow = env!.emscripten_resize_heap as (size: number) => unknown
    env!.emscripten_resize_heap = (size: number) => !(trace.ranOut ||= size >>> 0 > MAX_MEMORY_BYTES) && grow(size)
    const ask = (at: number): void => void trace.asked.push(heap().toString('utf8', at, heap().indexOf(0, at)))
    // The build's own stand-ins for these report success.
    env!.__syscall_stat64 = (path: number) => (ask(path), NO_SUCH_FILE)
    env!.__syscall_openat = env!.__syscall_mkdirat = (_: number, path: number) => (ask(path), NO_SUCH_FILE)
    env!.__asyncjs__fetchBytes = (url: number, bytes: number, count: number, error: number) => {
      ask(url)
      for (const [at, value] of [
        [bytes, 0],
        [count, 0],
        [error, 403],
      ] as const)
        heap().writeInt32LE(value, at)
    }
    system!.fd_write = (_: number, pieces: number, count: number, written: number) => {
      let total = 0
      for (let at = pieces; at < pieces + 8 * count; at += 8) {
        const [start, length] = [heap().readUInt32LE(at), heap().readUInt32LE(at + 4)]
        if (trace.printed.length < MAX_PRINTED)
          trace.printed += heap().toString('utf8', start, start + Math.min(length, MAX_PRINTED))
        total += length
      }
      heap().writeUInt32LE(total, written)
      return 0
    }
  }

  const { instantiate } = WebAssembly
  Object.assign(WebAssembly, {
    // The build suspends only to fetch, so plain calls stand in for the promises that Node 20 lacks.
    Suspending: function (call: unknown) {
      return call
    },
    promising: (call: unknown) => call,
    async instantiate(bytes: BufferSource, imports: WebAssembly.Imports) {
      confine(imports)
      const made = await instantiate(bytes, imports)
      library = made.instance.exports as Library
      return made
    },
  })
  await (await import('libxslt-wasm/output/libxslt')).default()
  const stack = library!.malloc(STACK_BYTES)
  library!.emscripten_stack_set_limits(stack + STACK_BYTES, stack)
  library!._emscripten_stack_restore((stack + STACK_BYTES) & ~15)
  library!.exsltCommonRegister()
  return { library: library!, heap, trace }
}
