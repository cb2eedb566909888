operationId: updateConfiguration
summary: Change the account's settings
description: Changes the settings that are given and keeps the rest. Open orders and positions stay as they are.
tags: [Account]
security: [{secretKey: []}]
x-mcp:
  use: Use it only when the user asks. `get_configuration` shows the present settings.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/ConfigurationChanges.yaml}
responses:
  '200':
    description: The settings.
    content:
      application/json:
        schema: {$ref: ../../schemas/Configuration.yaml}
        example:
          no_shorting: true
          suspend_trade: false
          fractional_trading: true
          max_margin_multiplier: "4"
          trade_confirm_email: all
          dtbp_check: entry
          pdt_check: entry
          ptp_no_exception_entry: false
          disable_overnight_trading: false
          max_options_trading_level: 0
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
