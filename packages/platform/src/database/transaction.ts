/** The part of a Prisma transaction that is the same for every subgraph's client. */
export interface Transaction {
  $queryRaw<Rows>(query: TemplateStringsArray, ...values: unknown[]): Promise<Rows>
  $queryRawUnsafe<Rows>(query: string, ...values: unknown[]): Promise<Rows>
  $executeRaw(query: TemplateStringsArray, ...values: unknown[]): Promise<number>
  $executeRawUnsafe(query: string, ...values: unknown[]): Promise<number>
}

export interface TransactionOptions {
  maxWait: number
  timeout: number
  isolationLevel?: 'RepeatableRead'
}

export type Begin<Tx> = <Result>(work: (tx: Tx) => Promise<Result>, options: TransactionOptions) => Promise<Result>
