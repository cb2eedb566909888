value:
  code: 0
  message: ok
  data:
    - {market: Crypto, symbol: BTC/USDT, name: Bitcoin, source: simulated}
    - {market: Crypto, symbol: ETH/USDT, name: Ether, source: simulated}
    - {market: Crypto, symbol: SOL/USDT, name: Solana, source: simulated}
