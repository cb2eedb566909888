description: How the import compares with the amounts, P&L and totals that the file itself gives.
type: object
additionalProperties: false
required: [status, checks, not_checked]
properties:
  status:
    type: string
    enum: [reconciled, adjusted, unresolved, unchecked]
    description: >-
      `reconciled`: every figure that was checked agrees. `adjusted`: some differ, and the file's were used.
      `unresolved`: some differ and could not be used, as with a total. `unchecked`: the file has nothing to check.
  checks:
    type: array
    maxItems: 50
    description: One for each kind of figure in the file.
    items:
      type: object
      additionalProperties: false
      required: [kind, column, agreed, adjusted, unresolved, lines]
      properties:
        kind:
          type: string
          enum: [row_amount, realized_pnl, total]
          description: A row's money, a trade's P&L, or a total of rows.
        column: {type: string, description: The name of the file's figure.}
        agreed: {type: integer, minimum: 0, description: "How many figures equal ours, but for rounding."}
        adjusted: {type: integer, minimum: 0, description: How many differ from ours and replaced them.}
        unresolved: {type: integer, minimum: 0, description: How many differ from ours and changed nothing.}
        lines:
          type: array
          maxItems: 20
          description: The first line numbers at which a figure differs, counted from 1.
          items: {type: integer, minimum: 1}
  not_checked:
    type: array
    maxItems: 50
    description: Sentences on what the file gives no way to check.
    items: {type: string}
examples:
  - status: adjusted
    checks: [{kind: row_amount, column: Amount, agreed: 41, adjusted: 1, unresolved: 0, lines: [17]}]
    not_checked: []
