description: A broker whose exports can be imported.
type: object
additionalProperties: false
required: [broker_key, name, supports_api, supports_autosync, supports_csv, supports_manual, logo]
properties:
  broker_key: {type: string}
  name: {type: string}
  supports_api: {type: boolean}
  supports_autosync: {type: boolean}
  supports_csv: {type: boolean}
  supports_manual: {type: boolean}
  logo: {type: [string, "null"]}
examples:
  - broker_key: tradovate
    name: Tradovate
    supports_api: false
    supports_autosync: false
    supports_csv: true
    supports_manual: true
    logo: null
