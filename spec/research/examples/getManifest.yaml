value:
  name: Tradefloor Research
  version: v1
  basePath: /public/v1
  appBaseUrl: http://127.0.0.1:8080/research
  workflow:
    - {method: GET, path: /public/v1/workspace, purpose: "Confirm the workspace, scopes and tier."}
    - {method: GET, path: /public/v1/capabilities, purpose: Learn what a strategy may use.}
    - {method: POST, path: /public/v1/strategies/validate, purpose: Repair the strategy until it is valid.}
    - {method: POST, path: /public/v1/strategies, purpose: Save it as a draft.}
    - {method: POST, path: /public/v1/strategies/:id/versions/finalize, purpose: Make the draft ready.}
    - {method: POST, path: /public/v1/backtests, purpose: Queue a backtest of the ready version.}
    - {method: GET, path: /public/v1/backtests/:id, purpose: Poll until it has succeeded or failed.}
