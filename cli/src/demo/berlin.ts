export const TIME_ZONE = 'Europe/Berlin'

export interface Street {
  street: string
  postalCode: string
  district: string
  territory: 'west' | 'east'
  /** Of about the middle of the street. */
  latitude: number
  longitude: number
}

const ROWS: [string, string, string, Street['territory'], number, number][] = [
  ['Kantstraße', '10625', 'Charlottenburg', 'west', 52.5062, 13.3105],
  ['Otto-Suhr-Allee', '10585', 'Charlottenburg', 'west', 52.5163, 13.3096],
  ['Reichsstraße', '14052', 'Westend', 'west', 52.5152, 13.2613],
  ['Uhlandstraße', '10717', 'Wilmersdorf', 'west', 52.4905, 13.3226],
  ['Breite Straße', '14199', 'Schmargendorf', 'west', 52.4741, 13.2897],
  ['Hauptstraße', '10827', 'Schöneberg', 'west', 52.4838, 13.3516],
  ['Schloßstraße', '12163', 'Steglitz', 'west', 52.4606, 13.3244],
  ['Teltower Damm', '14169', 'Zehlendorf', 'west', 52.4302, 13.2601],
  ['Turmstraße', '10551', 'Moabit', 'west', 52.5264, 13.3398],
  ['Müllerstraße', '13353', 'Wedding', 'west', 52.5469, 13.3589],
  ['Residenzstraße', '13409', 'Reinickendorf', 'west', 52.5668, 13.3627],
  ['Tempelhofer Damm', '12099', 'Tempelhof', 'west', 52.4612, 13.3849],
  ['Torstraße', '10119', 'Mitte', 'east', 52.5297, 13.4013],
  ['Schönhauser Allee', '10437', 'Prenzlauer Berg', 'east', 52.5432, 13.4124],
  ['Greifswalder Straße', '10405', 'Prenzlauer Berg', 'east', 52.5338, 13.4298],
  ['Florastraße', '13187', 'Pankow', 'east', 52.5666, 13.4061],
  ['Berliner Allee', '13088', 'Weißensee', 'east', 52.5503, 13.4582],
  ['Boxhagener Straße', '10245', 'Friedrichshain', 'east', 52.5108, 13.4637],
  ['Oranienstraße', '10999', 'Kreuzberg', 'east', 52.5014, 13.4189],
  ['Bergmannstraße', '10961', 'Kreuzberg', 'east', 52.4893, 13.3937],
  ['Karl-Marx-Straße', '12043', 'Neukölln', 'east', 52.4779, 13.4388],
  ['Weitlingstraße', '10317', 'Lichtenberg', 'east', 52.5062, 13.4957],
  ['Treskowallee', '10318', 'Karlshorst', 'east', 52.4849, 13.5262],
  ['Baumschulenstraße', '12437', 'Baumschulenweg', 'east', 52.4654, 13.4862],
]

export const STREETS: Street[] = ROWS.map(([street, postalCode, district, territory, latitude, longitude]) => ({
  street,
  postalCode,
  district,
  territory,
  latitude,
  longitude,
}))
