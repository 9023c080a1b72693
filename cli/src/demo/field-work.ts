const options = (...values: string[]): object[] => values.map((value) => ({ value, description: value }))

export const FORMS = [
  {
    externalId: 'boiler-check',
    name: 'Boiler check',
    // The simulated technicians fill no forms.
    required: false,
    widgets: [
      { name: 'model', type: 'STRING', prompt: 'Model', defaultValue: '/Data/@model', editable: false },
      {
        name: 'pressure',
        type: 'SLIDER',
        prompt: 'Pressure, bar',
        min: 0,
        max: 3,
        step: 0.1,
        defaultValue: '/Data/@pressure',
      },
      {
        name: 'condition',
        type: 'OPTION',
        prompt: 'Condition',
        options: options('good', 'worn', 'unsafe'),
        required: true,
      },
      { name: 'isTight', type: 'BOOLEAN', prompt: 'No gas leak', defaultValue: 'true' },
      { name: 'plate', type: 'IMAGE', prompt: 'Rating plate' },
      { name: 'parts', type: 'MATERIAL', prompt: 'Parts used' },
    ],
  },
  {
    externalId: 'hours',
    name: 'Hours',
    required: false,
    widgets: [
      { name: 'work', type: 'REAL', prompt: 'Hours worked', min: 0, max: 12, required: true },
      { name: 'remark', type: 'STRING', prompt: 'Remark' },
    ],
  },
]

export const FLOWS = [
  { externalId: 'standard', name: 'Standard', forms: ['hours'], invoicesMaterial: true },
  {
    externalId: 'boiler-service',
    name: 'Boiler service',
    forms: ['boiler-check', 'hours'],
    preferences: [{ name: 'showBarcodeIcon', value: 'false' }],
  },
]
