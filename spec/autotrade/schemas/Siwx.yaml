description: The fields of a sign-in message.
type: object
additionalProperties: false
required: [accountAddress, chainId, domain, uri, version, nonce, issuedAt, expirationTime, statement]
properties:
  accountAddress: {$ref: ./Address.yaml}
  chainId: {$ref: ./ChainId.yaml}
  domain:
    type: string
    maxLength: 300
    description: The host that the message was asked from.
    examples: ['localhost:8080']
  uri:
    type: string
    maxLength: 400
    description: This API's address there.
    examples: ['http://localhost:8080/autotrade']
  version: {type: string, maxLength: 10, description: Of the message's form., examples: [v1]}
  nonce:
    type: string
    maxLength: 100
    description: Makes the message work only once.
    examples: [Qm3xT8vLp2Rk7Zc9Wd4Hn6Ty]
  issuedAt: {$ref: ./Time.yaml, description: "When it was made, by the server's clock."}
  expirationTime: {$ref: ./Time.yaml, description: "Seven days later, when it stops working."}
  statement:
    type: string
    maxLength: 400
    description: What the signer agrees to.
    examples: [Sign in to trade with paper money.]
