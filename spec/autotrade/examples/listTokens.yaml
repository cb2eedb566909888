value:
  data:
    - {address: So11111111111111111111111111111111111111112, symbol: SOL, decimals: 9, assetClass: majors,
       marketSymbol: SOL/USDT, priceUsd: 353.41778, source: simulated}
    - {address: EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v, symbol: USDC, decimals: 6, assetClass: stables,
       marketSymbol: null, priceUsd: 1, source: null}
    - {address: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN, symbol: JUP, decimals: 6, assetClass: native,
       marketSymbol: JUP/USDT, priceUsd: 0.552212, source: simulated}
