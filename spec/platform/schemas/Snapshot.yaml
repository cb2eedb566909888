type: object
additionalProperties: false
required: [name, now, rows, restorable]
properties:
  name: {$ref: SnapshotName.yaml}
  now: {type: string, format: date-time, description: The simulated time that it holds.}
  rows: {type: integer, description: How many database rows it holds.}
  restorable: {type: boolean, description: 'False once the data has run on wall time since, and so may hold real work.'}
examples: [{name: before-the-crash, now: '2026-03-02T14:30:00.000Z', rows: 412, restorable: true}]
