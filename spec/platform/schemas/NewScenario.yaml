type: object
additionalProperties: false
required: [scenario, market, symbol]
properties:
  scenario: {$ref: ScenarioName.yaml}
  market: {$ref: Market.yaml}
  symbol: {type: string, minLength: 1, maxLength: 30, description: A simulated or an imported one.}
  at: {type: string, format: date-time, description: 'When it begins, rounded up to a whole minute. Default: now.'}
examples: [{scenario: flash_crash, market: Crypto, symbol: ETH/USDT}]
