description: The fields of a sign-in message.
type: object
additionalProperties: false
required: [accountAddress, chainId, domain, uri, version, nonce, issuedAt, expirationTime, statement]
properties:
  accountAddress: {$ref: ./Address.yaml}
  chainId: {$ref: ./ChainId.yaml}
  domain: {type: string, maxLength: 300, examples: ['localhost:8080']}
  uri: {type: string, maxLength: 400, examples: ['http://localhost:8080/autotrade']}
  version: {type: string, maxLength: 10, examples: [v1]}
  nonce: {type: string, maxLength: 100, examples: [Qm3xT8vLp2Rk7Zc9Wd4Hn6Ty]}
  issuedAt: {$ref: ./Time.yaml}
  expirationTime: {$ref: ./Time.yaml}
  statement: {type: string, maxLength: 400, examples: [Sign in to trade with paper money.]}
