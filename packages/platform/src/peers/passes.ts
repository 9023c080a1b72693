import type { Principal } from '../access/principal.ts'
import { ApiError } from '../errors/api-error.ts'
import { decrypt, encrypt } from '../secrets/cipher.ts'
import type { Vault } from '../secrets/vault.ts'

export const PASS_HEADER = 'fieldgraph-pass'

/** What one process of an installation tells another about a request. */
export interface Pass {
  /** That of the caller. */
  address?: string
  /** Present where no caller's token stands behind the request. */
  principal?: Principal
}

export interface Passes {
  write(pass: Pass): string
  /** Throws unless a process of this installation has just written it. */
  read(header: string): Pass
}

type Written = { expires: number; address?: string; principal?: Omit<Principal, 'scopes'> & { scopes: string[] } }

/** It allows for clocks that differ. */
const LIFE_MS = 60_000

export function openPasses(vault: Vault): Passes {
  const key = Buffer.from(vault.derive('passes'), 'hex')

  function open(header: string): Written | undefined {
    try {
      return JSON.parse(decrypt(key, Buffer.from(header, 'base64url')).toString()) as Written
    } catch {
      return undefined
    }
  }

  return {
    write({ address, principal }) {
      const plain = principal && { ...principal, scopes: [...principal.scopes], dialogue: undefined, trace: undefined }
      const written: Written = { expires: Date.now() + LIFE_MS, address, principal: plain }
      return Buffer.from(encrypt(key, Buffer.from(JSON.stringify(written)))).toString('base64url')
    },
    read(header) {
      const { expires = 0, address, principal } = open(header) ?? {}
      if (expires < Date.now()) throw new ApiError('UNAUTHENTICATED', `The ${PASS_HEADER} header is not valid.`)
      return { address, principal: principal && { ...principal, scopes: new Set(principal.scopes) } }
    },
  }
}
