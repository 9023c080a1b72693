/** Why a task has no geocode. */
const LACKS = {
  NO_ADDRESS: 'The task has neither a geocode nor an address.',
  PENDING: "The task's address waits for the geocoding service.",
  NOT_FOUND: 'The task has no geocode, and its address is in no postal code table or geocoding service.',
  AMBIGUOUS: "The task's postal code exists in several countries, and it names none.",
}

export type GeocodeStatus = 'GIVEN' | 'POSTAL_CODE' | 'SERVICE' | keyof typeof LACKS

export const GEOCODE_NOTES: Record<GeocodeStatus, string> = {
  GIVEN: 'The geocode was given.',
  POSTAL_CODE: 'The geocode is that of the postal code.',
  SERVICE: 'The geocode is from the geocoding service.',
  ...LACKS,
}
