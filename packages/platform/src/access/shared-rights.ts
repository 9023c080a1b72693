import { NIL } from 'uuid'
import type { Principal } from './principal.ts'

/**
 * A caller's rights without who they are, and a key that is equal for equal rights. Work that is shared runs with these
 * alone, so nothing that sets its takers apart can reach it.
 */
export function sharedRights({ companyId, scopes, view, roleId, device }: Principal): {
  key: string
  rights: Principal
} {
  const isPersonal = view?.tasks === 'OWN' || view?.accounts === 'OWN'
  const common = {
    companyId,
    roleId,
    device,
    view: view && { ...view, territories: view.territories.toSorted(), userId: isPersonal ? view.userId : NIL },
  }
  return { key: JSON.stringify([common, [...scopes].sort()]), rights: { ...common, clientId: '', scopes } }
}
