import { administer, findRealm, type Administration } from '@fieldgraph/identity'
import { StartError } from '@fieldgraph/platform'
import { openServices } from '../start/open-services.ts'
import { reachDatabase, runCommand } from './with-database.ts'

export interface InstallationFlags {
  data: string
  company?: string
}

export function withInstallation(
  flags: InstallationFlags,
  work: (administration: Administration) => Promise<object>,
): Promise<void> {
  return runCommand(async (onStop) => {
    const realm = await findRealm(await openServices(await reachDatabase(flags.data, onStop)))
    if (!realm) throw new StartError('This database has no installation yet. Run "fieldgraph start" once.')
    return work(await administer(realm, flags.company))
  })
}
