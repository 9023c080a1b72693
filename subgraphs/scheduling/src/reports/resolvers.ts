import { field, parseArguments } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Resolvers } from '../generated/resolvers.ts'
import { byField } from './by-field.ts'
import { ratio, toReport } from './report.ts'
import { punctuality, utilisation, workloads } from './resource-reports.ts'
import { unplannedWork } from './unplanned-work.ts'

const grace = z.object({ graceMinutes: field.withDefault(z.int().min(0), 0) })

export const reportResolvers: Resolvers = {
  Query: { scheduleReport: (_, args) => toReport(args) },
  ScheduleReport: {
    utilisation: (report, _, { store }) => store.snapshot((tx) => utilisation(tx, report)),
    travel: async (report, _, { store }) =>
      (await store.snapshot((tx) => workloads(tx, report))).map((row) => ({
        ...row,
        kmPerStop: ratio(row.distanceKm, row.stops),
      })),
    punctuality: (report, args, { store }) =>
      store.snapshot((tx) => punctuality(tx, report, parseArguments(grace, args).graceMinutes)),
    byField: (report, args, { store }) => store.snapshot((tx) => byField(tx, report, args.field)),
    unplanned: (report, _, { store }) => store.snapshot((tx) => unplannedWork(tx, report)),
  },
}
