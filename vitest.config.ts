import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      {
        test: { name: 'unit', include: ['{cli,gateway,packages/*,subgraphs/*}/src/**/*.test.ts'], testTimeout: 60_000 },
      },
      {
        test: {
          name: 'product',
          include: ['test/**/*.test.ts'],
          globalSetup: 'test/support/shared-server.ts',
          // They mock no module, and loading the schema and the clients anew for each file takes a twentieth of the run.
          isolate: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
    // The tests mostly wait for the server, so there can be more of them than cores.
    maxWorkers: 3,
    maxConcurrency: 4,
  },
})
