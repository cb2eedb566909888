type: object
additionalProperties: false
required:
  [marketId, title, side, status, shares, costUsd, price, valueUsd, sellValueUsd, realizedPnlUsd, unrealizedPnlUsd,
   openedAt, closedAt]
properties:
  marketId: {type: string, description: "The market's id, as `GET /markets` lists it."}
  title: {type: string, description: The question that the market settles.}
  side: {$ref: Side.yaml}
  status:
    type: string
    enum: [open, closed]
    description: It closes when its last share is sold or the market resolves.
  shares: {type: number, description: How many shares are still held.}
  costUsd: {type: number, description: "What the shares still held cost, on average cost, in mock USDC."}
  price: {type: number, description: "The side's price now, in mock USDC for a share."}
  valueUsd: {type: number, description: "`shares` × `price`, in mock USDC."}
  sellValueUsd:
    type: number
    description: What selling every share would bring now, in mock USDC. It is the largest `amountUsd` to sell.
  realizedPnlUsd:
    type: number
    description: What sales and the payout brought, less what those shares cost, in mock USDC.
  unrealizedPnlUsd: {type: number, description: "`valueUsd` − `costUsd`, in mock USDC."}
  openedAt: {type: string, format: date-time, description: When its first buy settled.}
  closedAt: {type: [string, 'null'], format: date-time, description: When its last share went. Null while it is open.}
examples:
  - marketId: fictional-lumizar-phase-3
    title: (Fictional) Will Lumizar cut migraine days in its Phase 3 trial?
    side: 'YES'
    status: open
    shares: 40.319492
    costUsd: 25
    price: 0.65
    valueUsd: 26.207669
    sellValueUsd: 26.20582
    realizedPnlUsd: 0
    unrealizedPnlUsd: 1.207669
    openedAt: '2026-03-02T14:29:51.020Z'
    closedAt: null
