description: One calendar month, in UTC.
type: object
additionalProperties: false
required: [month, return]
properties:
  month: {type: string, description: 'As in `2026-01`.'}
  return: {type: [number, 'null'], description: As a fraction of one. Null if it began with no equity.}
