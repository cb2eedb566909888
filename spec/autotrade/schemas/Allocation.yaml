description: >-
  Percent of the wallet by asset class, at most 100 in all. The rest stays in USDC. Null means the default of the risk
  tolerance.
type: [object, 'null']
additionalProperties: false
properties:
  trenches: {$ref: ./Percent.yaml, description: "Percent for the riskiest new coins, such as FARTCOIN."}
  memes: {$ref: ./Percent.yaml, description: "Percent for meme coins, such as BONK and WIF."}
  promising-memes: {$ref: ./Percent.yaml, description: "Percent for smaller meme coins, such as POPCAT."}
  staking: {$ref: ./Percent.yaml, description: "Percent for staked SOL: JitoSOL and mSOL."}
  native: {$ref: ./Percent.yaml, description: "Percent for Solana's own projects, such as JUP and RAY."}
  majors: {$ref: ./Percent.yaml, description: "Percent for SOL, WBTC and WETH."}
  stables: {$ref: ./Percent.yaml, description: Percent that stays in USDC.}
  xStocks: {$ref: ./Percent.yaml, description: "Percent for tokenised stocks, such as SPYx and AAPLx."}
  custom: {$ref: ./Percent.yaml, description: Percent for those `customTickers` whose class has no share.}
  alt-coins: {$ref: ./Percent.yaml, description: Percent that is added to `native`.}
  stocks: {$ref: ./Percent.yaml, description: Percent that is added to `xStocks`.}
  rwa-stocks: {$ref: ./Percent.yaml, description: Percent that is added to `xStocks`.}
  rwa-etfs: {$ref: ./Percent.yaml, description: Percent that is added to `xStocks`.}
  rwa-metals: {$ref: ./Percent.yaml, description: "Percent for tokenised gold, PAXG."}
  rwa-currencies:
    $ref: ./Percent.yaml
    description: Percent that stays in USDC, since the catalogue has no such token.
  rwa-pre-ipo: {$ref: ./Percent.yaml, description: "Percent that stays in USDC, since the catalogue has no such token."}
examples:
  - {majors: 50, native: 20, stables: 30}
