type: object
additionalProperties: false
properties:
  password:
    type: string
    minLength: 8
    maxLength: 1024
    description: A new one. It ends all of the user's login tokens but the one that set it.
  timezone: {type: string, maxLength: 64, description: An IANA zone.}
  plan: {$ref: Plan.yaml}
  tiers:
    type: object
    description: By API name, a plan or one of that vendor's own tiers, such as `plus` or `team`. Null removes it.
    maxProperties: 20
    additionalProperties: {type: [string, 'null'], maxLength: 20}
  disabled:
    type: boolean
    description: >-
      True refuses the user's keys and logins, stops their strategies, monitors and auto-traders, and cancels their
      backtests. False lets them in again, and starts nothing.
examples:
  - {timezone: Europe/London}
