description: A broker export, and whatever the file leaves unsaid.
type: object
additionalProperties: false
required: [file, account_id]
properties:
  file: {type: string, format: binary, description: "A CSV file, an .xlsx workbook, a Flex XML report or a MetaTrader statement, of at most 50 MB."}
  account_id: {$ref: Id.yaml, description: The account's id.}
  format:
    type: string
    maxLength: 50
    description: A `broker_key` from the list of brokers, or `generic`. Detected when absent or `auto`.
  timezone:
    type: string
    minLength: 1
    maxLength: 64
    description: >-
      The zone of times that state none, such as `America/Chicago` or `UTC+2`. Defaults to UTC for crypto exchanges and
      Trading 212, New York for Interactive Brokers and DAS, and otherwise the user's own.
  date:
    type: string
    format: date
    description: The day of a file whose rows have only a time of day, as DAS Trader's do.
  date_order:
    type: string
    enum: [mdy, dmy, ymd, MDY, DMY, YMD]
    description: Needed when nothing in the file shows the order of its dates.
  dry_run: {type: boolean, default: false, description: Report what would happen and store nothing.}
  decimal_mark: {type: string, enum: [".", ","], description: Needed when no number in the file shows which is used.}
  columns:
    type: string
    maxLength: 10000
    description: >-
      For a generic file, a JSON object from field to heading: `{"symbol": "Ticker", "time": "When"}`. An empty heading
      leaves the field unread.
  asset_type: {$ref: AssetType.yaml}
  point_values:
    type: string
    maxLength: 10000
    description: 'A JSON object from symbol or futures root to the money that one point is worth: `{"FTI": 200}`.'
  exchange_rates:
    type: string
    maxLength: 10000
    description: 'A JSON object from currency or coin to its price in the account''s currency: `{"SEK": 0.095}`.'
  fee_sign:
    type: string
    enum: [positive, negative]
    description: The sign of a cost in a generic file. By default, the sign of most of each column's amounts.
  broker_account:
    type: string
    maxLength: 200
    description: Import only this one of the broker accounts in the file.
examples: [{file: (the bytes of executions.csv), account_id: 12, timezone: America/Chicago}]
