import { STREETS, TIME_ZONE, type Street } from './berlin.ts'

const BUSINESSES = ['Bäckerei', 'Hausverwaltung', 'Apotheke', 'Kita', 'Hotel', 'Café', 'Zahnarztpraxis']
const SKILLS = [['gas'], ['gas', 'heat pump'], ['heat pump', 'electrical']]

export const CUSTOMERS = STREETS.flatMap((street, index) =>
  [0, 1].map((offset) => ({
    street,
    externalId: `C${String(2 * index + offset + 1).padStart(3, '0')}`,
    name: `${BUSINESSES[(2 * index + offset) % BUSINESSES.length]} ${street.street}`,
  })),
)

export const SELLER = {
  taxNumber: 'DE123456788',
  address: { street: 'Musterstraße 1', postalCode: '10115', city: 'Berlin', country: 'DE' },
}

export const ACCOUNTS = CUSTOMERS.map(({ externalId, name, street }, index) => ({
  externalId,
  name,
  address: { street: street.street, postalCode: street.postalCode, city: 'Berlin', country: 'DE' },
  creditLimit: index % 3 === 2 ? '2500' : null,
  paymentDays: index % 2 === 0 ? 14 : 30,
}))

export const ITEMS = [
  { externalId: 'LABOUR', name: 'Labour', price: '78.00', unit: 'hour' },
  { externalId: 'CALLOUT', name: 'Call-out charge', price: '39.00' },
  { externalId: 'SERVICE', name: 'Annual boiler service', price: '149.00' },
  { externalId: 'VALVE', name: 'Thermostatic valve', price: '24.90', tracksStock: true },
  { externalId: 'PUMP', name: 'Circulation pump', price: '212.50', tracksStock: true },
  { externalId: 'VESSEL', name: 'Expansion vessel, 25 l', price: '64.35', tracksStock: true },
  { externalId: 'FILTER', name: 'Water filter cartridge', price: '8.45', tracksStock: true },
  { externalId: 'PIPE', name: 'Copper pipe 15 mm', unit: 'm', price: '7.125', tracksStock: true },
].map((item) => ({ vatRate: '19', tracksStock: false, ...item }))

export const RULES = [
  {
    externalId: 'bulk-parts',
    name: 'Quantity discount on small parts',
    conditions: { items: [{ externalId: 'VALVE' }, { externalId: 'FILTER' }] },
    action: {
      quantityTiers: [
        { minQuantity: '10', percent: '5' },
        { minQuantity: '25', percent: '12' },
      ],
    },
  },
  {
    externalId: 'free-filter',
    name: 'A filter with every second service',
    conditions: { items: [{ externalId: 'SERVICE' }] },
    action: { freeGoods: { buy: '2', get: 1, item: { externalId: 'FILTER' } } },
  },
]

export const DISPATCHER = {
  externalId: 'dispatch',
  name: 'Dispatch',
  email: 'dispatch@example.com',
  role: { externalId: 'dispatcher' },
  territories: ['west', 'east'],
}

const HOMES: Street[] = STREETS.filter((_, index) => index % 2 === 0)
const keyOf = (index: number): string => `tech-${String(index + 1).padStart(2, '0')}`

export const USERS = HOMES.map(({ district }, index) => ({
  externalId: keyOf(index),
  name: `Technician ${district}`,
  email: `${keyOf(index)}@example.com`,
  role: { externalId: 'technician' },
}))

export const RESOURCES = HOMES.map(({ district, territory, latitude, longitude }, index) => ({
  externalId: keyOf(index),
  name: `Van ${index + 1}, ${district}`,
  user: { externalId: keyOf(index) },
  territories: [territory],
  skills: SKILLS[index % SKILLS.length],
  timeZone: TIME_ZONE,
  start: { latitude, longitude },
  maxWeight: 400,
  workPatterns: [
    {
      weekdays: ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY'],
      from: '07:30',
      to: '16:30',
      breaks: [{ from: '11:30', to: '13:30', minutes: 30 }],
    },
    ...(index % 6 === 1 ? [{ weekdays: ['SATURDAY', 'SUNDAY'], from: '09:00', to: '15:00' }] : []),
  ],
}))
