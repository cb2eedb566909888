description: A broker whose exports can be imported.
type: object
additionalProperties: false
required: [broker_key, name, supports_api, supports_autosync, supports_csv, supports_manual, logo]
properties:
  broker_key: {type: string, description: What to send as an import's `format`.}
  name: {type: string, description: "The layout's name, for people."}
  supports_api: {type: boolean, description: "Always false, since the server connects to no broker."}
  supports_autosync: {type: boolean, description: "Always false, since the server connects to no broker."}
  supports_csv: {type: boolean, description: Whether its files can be imported.}
  supports_manual: {type: boolean, description: Whether trades can be logged one by one.}
  logo: {type: [string, "null"], description: Always null.}
examples:
  - broker_key: tradovate
    name: Tradovate
    supports_api: false
    supports_autosync: false
    supports_csv: true
    supports_manual: true
    logo: null
