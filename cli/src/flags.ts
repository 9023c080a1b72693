import { InvalidArgumentError, Option } from 'commander'

export function numberFlag({
  min,
  max,
  whole = false,
}: {
  min: number
  max: number
  whole?: boolean
}): (text: string) => number {
  return (text) => {
    const value = (whole ? /^-?\d+$/ : /^\d*\.?\d+$/).test(text) ? Number(text) : NaN
    if (value >= min && value <= max) return value
    throw new InvalidArgumentError(`It must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`)
  }
}

export function dataOption(): Option {
  return new Option('--data <folder>', 'where the database and generated secrets are kept')
    .env('FIELDGRAPH_DATA')
    .default('.fieldgraph')
}
