type: object
additionalProperties: false
required:
  [marketId, title, side, status, shares, costUsd, price, valueUsd, sellValueUsd, realizedPnlUsd, unrealizedPnlUsd,
   openedAt, closedAt]
properties:
  marketId: {type: string}
  title: {type: string}
  side: {$ref: Side.yaml}
  status: {type: string, enum: [open, closed]}
  shares: {type: number}
  costUsd: {type: number, description: 'What the shares still held cost, on average cost.'}
  price: {type: number}
  valueUsd: {type: number, description: Shares × price.}
  sellValueUsd: {type: number, description: 'What selling every share would bring now: the largest `amountUsd` to sell.'}
  realizedPnlUsd: {type: number}
  unrealizedPnlUsd: {type: number, description: '`valueUsd` − `costUsd`.'}
  openedAt: {type: string, format: date-time}
  closedAt: {type: [string, 'null'], format: date-time}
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
