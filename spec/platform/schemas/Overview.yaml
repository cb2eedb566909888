description: What a console shows on every page.
type: object
additionalProperties: false
required: [now, mode, speed, logs_bodies, accounts, apis]
properties:
  now: {type: string, format: date-time, description: The server's clock.}
  mode: {type: string, enum: [wall, simulated], description: Which time the clock keeps.}
  speed: {type: number, description: Simulated seconds for each real second. 0 while it stands still.}
  logs_bodies: {type: boolean, description: Whether the request log keeps queries and bodies.}
  accounts:
    description: The APIs that have a trading account, the one with the latest order first.
    type: array
    items: {type: string}
  apis: {type: array, items: {type: string}, description: The APIs that take a key.}
examples:
  - now: '2026-03-02T15:10:00.000Z'
    mode: simulated
    speed: 60
    logs_bodies: true
    accounts: [brokerage, autotrade, gateway]
    apis: [autotrade, brokerage, decisions, gateway, journal, predictions, research, signals]
