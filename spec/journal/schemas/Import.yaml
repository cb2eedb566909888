description: The result of an import. The amounts total the trades that it created.
type: object
additionalProperties: false
required:
  - format
  - dry_run
  - fills_read
  - trades_created
  - trades_updated
  - trades_archived
  - duplicates_skipped
  - currency
  - gross_pnl
  - fees
  - net_pnl
  - broker_accounts
  - open_positions
  - preview
  - reconciliation
  - skipped_rows
  - ignored_columns
  - warnings
properties:
  format: {type: string, description: The layout that was recognised.}
  dry_run: {type: boolean, description: Whether nothing was stored.}
  fills_read: {type: integer, minimum: 0, description: "How many executions the file holds, new or not."}
  trades_created: {type: integer, minimum: 0, description: How many closed trades are new to the account.}
  trades_updated: {type: integer, minimum: 0, description: How many earlier trades this file corrected.}
  trades_archived:
    type: integer
    minimum: 0
    description: How many earlier trades were archived, because their fills turned out to belong to others.
  duplicates_skipped: {type: integer, minimum: 0, description: How many of the file's trades had been imported before.}
  currency: {type: string, description: The account's.}
  gross_pnl: {type: number, description: "Before fees, in the account's currency."}
  fees: {type: number, description: "In the account's currency. A cost is positive."}
  net_pnl: {type: number, description: "After fees, in the account's currency."}
  broker_accounts:
    type: array
    description: The new trades by the broker account that made them.
    items:
      type: object
      additionalProperties: false
      required: [name, trades_created, net_pnl]
      properties:
        name: {type: [string, "null"], description: As the file gives it. Null if the file names none.}
        trades_created: {type: integer, minimum: 0, description: How many of the new trades it made.}
        net_pnl: {type: number, description: "Profit after fees, in the account's currency."}
  open_positions:
    type: array
    description: What is open after all the fills imported into the account, and the file's open tickets.
    items: {$ref: OpenPosition.yaml}
  preview:
    type: array
    maxItems: 20
    description: The oldest of the new trades.
    items:
      type: object
      additionalProperties: false
      required: [trade_date, symbol, direction, quantity, net_pnl]
      properties:
        trade_date: {type: string, format: date-time, description: "When the trade was opened, in UTC."}
        symbol: {type: string, description: "What was traded, in upper case."}
        direction: {$ref: Direction.yaml}
        quantity: {type: number, description: "The size in shares, contracts, lots or coins."}
        net_pnl: {type: number, description: "Profit after fees, in the account's currency."}
  reconciliation: {$ref: Reconciliation.yaml}
  skipped_rows:
    type: array
    description: The rows that are not trades, such as dividends and unfilled orders, by kind.
    items:
      type: object
      additionalProperties: false
      required: [kind, count, first_line]
      properties:
        kind: {type: string, description: "In lower case, and mostly in the file's own words."}
        count: {type: integer, minimum: 1, description: How many rows are of this kind.}
        first_line: {type: integer, minimum: 1, description: "The line of the first, counting from 1."}
  ignored_columns:
    type: array
    maxItems: 100
    description: For a file of one table, the headings of the columns that were not read.
    items: {type: string}
  warnings:
    type: array
    maxItems: 51
    description: What may make a figure wrong or incomplete. Differences from the file's own figures come first.
    items: {type: string}
examples:
  - format: ninjatrader
    dry_run: false
    fills_read: 4
    trades_created: 1
    trades_updated: 0
    trades_archived: 0
    duplicates_skipped: 0
    currency: USD
    gross_pnl: 82.5
    fees: 2.48
    net_pnl: 80.02
    broker_accounts: [{name: Sim101, trades_created: 1, net_pnl: 80.02}]
    open_positions:
      - {
          symbol: MGCJ5,
          direction: long,
          quantity: 1,
          average_price: 2921.4,
          opened_at: "2025-03-06T20:10:05Z",
          broker_account: Sim101,
          realized_pnl: 0,
          in_file: true
        }
    preview: [{trade_date: "2025-03-03T14:35:12Z", symbol: MES, direction: long, quantity: 2, net_pnl: 80.02}]
    reconciliation:
      status: unchecked
      checks: []
      not_checked: ["The file gives no amount, P&L or total that could be checked."]
    skipped_rows: []
    ignored_columns: [Order ID, Name, Rate, Connection]
    warnings: []
