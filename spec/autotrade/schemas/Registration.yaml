type: object
additionalProperties: false
required: [signupWallet, siwx]
properties:
  signupWallet: {$ref: ./Address.yaml}
  siwx: {$ref: ./SignedChallenge.yaml}
  inviteCode:
    description: Accepted and ignored; sign-up is open.
    type: string
    maxLength: 200
examples:
  - signupWallet: 6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo
    siwx:
      data:
        accountAddress: 6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo
        chainId: solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp
        domain: "127.0.0.1:8080"
        uri: http://127.0.0.1:8080/autotrade
        version: v1
        nonce: Qm3xT8vLp2Rk7Zc9Wd4Hn6Ty
        issuedAt: "2026-03-02T14:30:00.000Z"
        expirationTime: "2026-03-09T14:30:00.000Z"
        statement: Sign in to trade with paper money. This signature moves no funds.
      message: |-
        127.0.0.1:8080 wants you to sign in with your Solana account:
        6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo

        Sign in to trade with paper money. This signature moves no funds.

        URI: http://127.0.0.1:8080/autotrade
        Version: v1
        Chain ID: solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp
        Nonce: Qm3xT8vLp2Rk7Zc9Wd4Hn6Ty
        Issued At: 2026-03-02T14:30:00.000Z
        Expiration Time: 2026-03-09T14:30:00.000Z
      signature: 4hXTCkRzt9WyecNzV1XPgCDfGAZzQKNxLXgynz5QDuWWPSAZBZSHptvWRL3BjCvzUXRdKvHL2b7yGrRQcWyaqsaB
