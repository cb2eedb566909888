// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/api/v1/strategies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List strategies
         * @description The caller's strategies and those of their organisation, newest first.
         */
        get: operations["listStrategies"];
        put?: never;
        /**
         * Create a strategy
         * @description The entry needs exactly one TRIGGER and one FILTER. An exit, if any, needs one TRIGGER and at most one FILTER. A user may hold 1,000 unarchived strategies.
         */
        post: operations["createStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/strategies/{strategy_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a strategy
         * @description The strategy with its rules, its settings and the present state of its paper account.
         */
        get: operations["getStrategy"];
        /**
         * Change a strategy
         * @description `rules` and `execution_config` are merged into the stored ones. A change to how a running strategy trades closes its positions, and it carries on with its balance.
         */
        put: operations["updateStrategy"];
        post?: never;
        /**
         * Delete a strategy
         * @description Closes its positions and hides it. Its trades stay, and unarchiving brings it back.
         */
        delete: operations["deleteStrategy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/strategies/{strategy_id}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Set a strategy's status
         * @description `paper` and `live` start trading, both on paper. Any other status stops it, and closes its positions at the last close.
         */
        patch: operations["updateStrategyStatus"];
        trace?: never;
    };
    "/api/v1/strategies/{strategy_id}/execution-state": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Set a strategy's balance
         * @description Sets the paper account of a strategy. Its open positions stay as they are.
         */
        patch: operations["updateExecutionState"];
        trace?: never;
    };
    "/api/v1/strategies/{strategy_id}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Archive a strategy
         * @description Stops it, and leaves it out of the list. It can still be read by its id.
         */
        post: operations["archiveStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/strategies/{strategy_id}/unarchive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Unarchive a strategy
         * @description Brings back an archived or deleted strategy, as `inactive`.
         */
        post: operations["unarchiveStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/signals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List signals
         * @description Every signal that a rule can name, with its parameters.
         */
        get: operations["listSignals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/signals/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Search signals
         * @description The signals whose name, parameters or description hold every word of the query.
         */
        post: operations["searchSignals"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/signals/match": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Find signals by description
         * @description Use it to turn an idea into signal names, then read each signal for its parameters. It compares words, with no model.
         */
        post: operations["matchSignals"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/signals/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a signal
         * @description One signal, with the range and default of each parameter.
         */
        get: operations["getSignal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/signals/{name}/evaluate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Evaluate a signal
         * @description Whether the signal holds on the last of the given bars. Too few bars give false.
         */
        post: operations["evaluateSignal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/evaluate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Evaluate a strategy that is not stored
         * @description For a bot that keeps its own state. It reads the bars that closed since `execution_state.memory`, or else the last closed bar, and fills signals at their bar's close. Send the reply's `execution_state` and `open_positions` with the next call.
         */
        post: operations["evaluateInlineStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/evaluate/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Evaluate several strategies
         * @description Up to 100 in all, stored ones first. One that fails does not stop the others.
         */
        post: operations["evaluateStrategies"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/evaluate/{strategy_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Evaluate a strategy
         * @description Lists the strategy's orders since the last evaluation, each fill once. Call it after each bar to mirror the paper trades elsewhere. Strategies also trade without this call.
         */
        post: operations["evaluateStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/portfolio": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a portfolio
         * @description The state and the last five trades of up to 100 strategies.
         */
        get: operations["getPortfolio"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/positions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List positions
         * @description The caller's paper positions: the open ones, then the closed ones, newest first.
         */
        get: operations["listPositions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/positions/{position_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a position
         * @description Open or closed.
         */
        get: operations["getPosition"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List accounts
         * @description Those that you made, and then the account of each strategy that has traded and is not archived.
         */
        get: operations["listAccounts"];
        put?: never;
        /**
         * Make an account
         * @description Its settings are stored, and have no effect: each strategy trades from an account of its own. To trade, create a strategy instead.
         */
        post: operations["createAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/accounts/{account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an account
         * @description A position's or a trade's `account_id` names its strategy's account.
         */
        get: operations["getAccount"];
        /**
         * Change an account
         * @description Only one that you made. A strategy's account changes with the strategy.
         */
        put: operations["updateAccount"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/execution/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List trades
         * @description The caller's closed paper trades, newest first.
         */
        get: operations["listTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/backtests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Queue a backtest
         * @description Checks the request and queues it. Poll its status until it is `completed` or `failed`.
         */
        post: operations["submitBacktest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/backtests/{backtest_id}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Poll a backtest
         * @description The backtest as it stands now, with its result once it is `completed`.
         */
        get: operations["getBacktestStatus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/backtesting/backtest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a backtest
         * @description Queues a backtest and waits for it. After two minutes it answers with the backtest as it stands.
         */
        post: operations["runBacktest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/backtests/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run several backtests
         * @description Backtests up to 50 strategies over one range, and waits as a single run does. One that fails does not stop the others.
         */
        post: operations["runBacktests"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/backtests/{backtest_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a backtest
         * @description A backtest with its settings, metrics and trades.
         */
        get: operations["getBacktest"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/backtests/{backtest_id}/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a backtest's trades
         * @description In the order that they closed.
         */
        get: operations["getBacktestTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/backtests/{backtest_id}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Archive a backtest
         * @description Changes its `archived` label, and nothing else.
         */
        post: operations["archiveBacktest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/backtests/{backtest_id}/unarchive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Unarchive a backtest
         * @description Changes its `archived` label, and nothing else.
         */
        post: operations["unarchiveBacktest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your keys
         * @description Revoked and expired ones too, newest first.
         */
        get: operations["listApiKeys"];
        put?: never;
        /**
         * Make a key
         * @description It is shown once. It expires no later than the key that made it.
         */
        post: operations["createApiKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/api-keys/{key_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a key
         * @description Takes effect at once.
         */
        delete: operations["revokeApiKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/crypto-assets/market-data/{symbol}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an asset's price
         * @description From the shared market. Figures that it has no source for are null.
         */
        get: operations["getMarketData"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/crypto-assets/global-market": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read figures for all coins
         * @description The server has no source for these, so both are null.
         */
        get: operations["getGlobalMarket"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/config/trading-defaults": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the defaults by section
         * @description The settings that a strategy or a backtest has unless it gives its own.
         */
        get: operations["getTradingDefaults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/config/execution-defaults": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the default execution_config
         * @description The same settings in one flat object, without those of backtests.
         */
        get: operations["getExecutionDefaults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @description In `paper` and `live`, the strategy trades on paper as the clock moves. In the others it does not trade.
         * @enum {string}
         */
        Status: "draft" | "inactive" | "paper" | "live" | "archived";
        /**
         * @example {
         *       "id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "name": "Ether pullback",
         *       "asset": "ETH",
         *       "status": "paper",
         *       "description": null,
         *       "strategy_type": null,
         *       "archived": false,
         *       "archived_at": null,
         *       "created_at": "2026-03-02T14:30:00Z"
         *     }
         */
        StrategyItem: {
            /**
             * Format: uuid
             * @description The strategy's id.
             */
            id: string;
            /** @description What lists and the journal call the strategy. */
            name: string;
            /** @description The symbol that is traded, as the strategy names it. */
            asset: string;
            status: components["schemas"]["Status"];
            /** @description Your own notes on it. */
            description: string | null;
            /** @description Your own label. It has no effect. */
            strategy_type: string | null;
            /** @description An archived strategy does not trade, and lists leave it out by default. */
            archived: boolean;
            /**
             * Format: date-time
             * @description When it was archived. Otherwise null.
             */
            archived_at: string | null;
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
             */
            created_at: string;
        };
        StrategyPage: {
            /**
             * @description True in every reply that is not an error.
             * @example true
             */
            success: boolean;
            /** @description Newest first. */
            strategies: components["schemas"]["StrategyItem"][];
            /**
             * @description How many there are, on all pages.
             * @example 1
             */
            total: number;
            /**
             * @description How many were skipped.
             * @example 0
             */
            skip: number;
            /**
             * @description How many a page holds, at most.
             * @example 100
             */
            limit: number;
        };
        Error: {
            /**
             * @description False in every error.
             * @constant
             */
            success: false;
            /** @description The HTTP status in words. */
            error: string;
            /** @description The kind of error, for programs, such as `MISSING_FIELD`. */
            code: string;
            /** @description What was wrong, for people. */
            message: string;
            /** @description Finds the call in the request log. */
            correlation_id: string;
            /** @description How long to wait, in seconds. Present when waiting helps. */
            retry_after?: number;
        };
        /**
         * @description The length of one bar.
         * @enum {string}
         */
        Timeframe: "5m" | "15m" | "30m" | "1h" | "4h" | "1D" | "1d" | "1H" | "4H";
        /** @description As the signal lists them. One with a default may be left out. */
        Params: {
            [key: string]: number | string | boolean;
        };
        Rule: {
            /** @description A signal's name. */
            name: string;
            /**
             * @description The role that the signal has in this strategy.
             * @enum {string}
             */
            signal_type: "TRIGGER" | "FILTER";
            /** @description The bars that the signal reads. */
            timeframe: components["schemas"]["Timeframe"];
            params: components["schemas"]["Params"];
        };
        LossLimits: {
            /** @description How many losses within the short window block entries. */
            short_loss_limit: number;
            /** @description The short window, in bars. A block lasts as long. */
            short_window_bars: number;
            /** @description How many losses within the long window block entries. */
            long_loss_limit: number;
            /** @description The long window, in bars. A block lasts as long. */
            long_window_bars: number;
            /** @description Hours after which a position closes, on this timeframe. It overrides the general setting. */
            max_hold_time_hours?: number | null;
        };
        /** @description Fractions are parts of one. The guide gives each default. */
        ExecutionConfig: {
            /** @description The fraction of the account that an entry would lose at its stop. It sets the size. */
            max_risk_per_trade?: number;
            /** @description The target's distance, as a multiple of the stop's. */
            reward_factor?: number;
            /**
             * @description Sets the stop by `atr_volatility_factor`, or with `fixed` by `stop_loss_pct`.
             * @enum {string}
             */
            stop_loss_calculation?: "dynamic_atr" | "fixed";
            /** @description The distance of a `fixed` stop, as a fraction of the entry price. */
            stop_loss_pct?: number;
            /** @description How many bars the stop's ATR is taken over. */
            atr_period?: number;
            /** @description The stop's distance, as a multiple of the ATR. */
            atr_volatility_factor?: number;
            /** @description A weight from 0 to 1. It is stored, and has no effect. */
            atr_short_weight?: number;
            /** @description A weight from 0 to 1. It is stored, and has no effect. */
            atr_long_weight?: number;
            /** @description A multiple of the ATR. It is stored, and has no effect. */
            atr_cap_multiplier?: number;
            /** @description The starting cash, in USD, or in the quote currency if that has no dollar rate. */
            initial_balance?: number;
            /** @description No entry is made while equity is below this fraction of the starting balance. */
            min_balance_threshold?: number;
            /** @description An entry worth less is skipped. In the currency of `initial_balance`. */
            min_trade_amount?: number;
            /** @description How many positions may be open at one time. */
            max_open_positions?: number;
            /** @description How many entries may be made in a UTC day. */
            max_trades_per_day?: number;
            /** @description A larger entry is cut down to this many units of the asset. */
            max_units_per_trade?: number;
            /** @description An entry worth more is cut down to this. In the currency of `initial_balance`. */
            max_trade_amount?: number;
            /** @description Scales the risk by `target_volatility` ÷ volatility, up to twice. */
            enable_volatility_adjustment?: boolean;
            /** @description How many bars volatility is measured over. */
            volatility_window?: number;
            /** @description The volatility over that window at which risk is not scaled, as a fraction of the price. */
            target_volatility?: number;
            /**
             * @description Measures a bar's volatility as the deviation of returns, or as ATR ÷ close.
             * @enum {string}
             */
            volatility_mode?: "stddev" | "atr";
            /** @description Bars to wait after an entry or an exit. */
            cooldown_bars?: number;
            /** @description Losing streaks that block entries, by timeframe. */
            cooldown_config?: {
                [key: string]: components["schemas"]["LossLimits"];
            };
            /** @description How many losses in a day block entries for a day, on a timeframe not in `cooldown_config`. */
            daily_momentum_limit?: number;
            /** @description How many losses in a week block entries for a week, on a timeframe not in `cooldown_config`. */
            weekly_momentum_limit?: number;
            /** @description Hours after which a position closes. Null for no limit. */
            max_hold_time_hours?: number | null;
            /** @description Bars after which any position closes. */
            max_hold_bars?: number;
            /** @description Bars after which a losing position closes. */
            exit_on_loss_after_bars?: number;
            /** @description Bars after which a position closes if it is up by `profit_threshold_pct`. */
            exit_on_profit_after_bars?: number;
            /** @description The gain that `exit_on_profit_after_bars` needs, as a fraction of the entry price. */
            profit_threshold_pct?: number;
            /** @description The fee, as a fraction of each fill's value. 0.001 is 0.1%. */
            fee_pct?: number;
            /** @description How far a fill moves against the trade, as a fraction of the price. A target has none. */
            slippage_pct?: number;
            /** @description Stored; it has no effect, since each rule names its own. */
            timeframe?: string;
            /** @description Stored; it has no effect, since no chain is used. */
            network_fees_enabled?: boolean | null;
        };
        /**
         * @example {
         *       "name": "Ether pullback",
         *       "asset": "ETH",
         *       "entry": [
         *         {
         *           "name": "rsi_cross_up",
         *           "signal_type": "TRIGGER",
         *           "timeframe": "1h",
         *           "params": {
         *             "threshold": 40
         *           }
         *         },
         *         {
         *           "name": "price_above_ema",
         *           "signal_type": "FILTER",
         *           "timeframe": "4h",
         *           "params": {
         *             "window": 50
         *           }
         *         }
         *       ],
         *       "reward_factor": 3
         *     }
         */
        NewStrategy: {
            /** @description What lists and the journal call the strategy. */
            name: string;
            /** @description Any symbol that the market knows, crypto first. */
            asset: string;
            /** @description The rules that must all hold to buy: by default one TRIGGER and one FILTER. */
            entry: components["schemas"]["Rule"][];
            /** @description The rules that must all hold to sell. Without any, only stops, targets and time limits do. */
            exit?: components["schemas"]["Rule"][] | null;
            /** @description The target's distance, as a multiple of the stop's. Default 2, or that of `execution_config`. */
            reward_factor?: number;
            /** @default inactive */
            status?: components["schemas"]["Status"];
            execution_config?: components["schemas"]["ExecutionConfig"];
            /** @description Your own notes on it. */
            description?: string | null;
            /** @description Your own label. It has no effect. */
            strategy_type?: string | null;
            /** @description Your own reference. It has no effect. */
            session_id?: string | null;
        };
        /** @description When a strategy buys and sells. */
        Rules: {
            /** @description A label. In a reply, the strategy's name in snake case. */
            name?: string;
            /** @description The symbol that is traded, as the strategy names it. */
            asset?: string;
            /** @description The rules that must all hold to buy: by default one TRIGGER and one FILTER. */
            entry?: components["schemas"]["Rule"][];
            /** @description The rules that must all hold to sell. Without any, only stops, targets and time limits do. */
            exit?: components["schemas"]["Rule"][] | null;
            /** @description The target's distance, as a multiple of the stop's. */
            reward_factor?: number;
        };
        /**
         * @description Where the bars come from. `simulated` bars are made up.
         * @enum {string}
         */
        Source: "imported" | "feed" | "simulated";
        /**
         * @description The strategy's own paper account.
         * @example {
         *       "cash_balance": 6412.77,
         *       "account_value": 10188.4,
         *       "total_trades": 7,
         *       "num_open_positions": 1,
         *       "data_source": "imported"
         *     }
         */
        ExecutionState: {
            /** @description What is not in open positions, in USD, or in the quote currency if that has no dollar rate. */
            cash_balance: number;
            /** @description Cash plus open positions at the last close, in USD, or in the quote currency if that has no dollar rate. */
            account_value: number;
            /** @description How many trades have closed. */
            total_trades: number;
            /** @description How many positions are open. */
            num_open_positions: number;
            data_source?: components["schemas"]["Source"];
            /** @description Why a running strategy cannot read the market at present. */
            error?: string;
        };
        /**
         * @example {
         *       "id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "name": "Ether pullback",
         *       "asset": "ETH",
         *       "status": "paper",
         *       "description": null,
         *       "strategy_type": null,
         *       "archived": false,
         *       "archived_at": null,
         *       "created_at": "2026-03-02T14:30:00Z",
         *       "user_id": "7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837",
         *       "org_id": "c2a95b70-64de-4f13-8b27-0e7d3a1c9f46",
         *       "session_id": null,
         *       "rules": {
         *         "name": "ether_pullback",
         *         "asset": "ETH",
         *         "entry": [
         *           {
         *             "name": "rsi_cross_up",
         *             "signal_type": "TRIGGER",
         *             "timeframe": "1h",
         *             "params": {
         *               "threshold": 40
         *             }
         *           },
         *           {
         *             "name": "price_above_ema",
         *             "signal_type": "FILTER",
         *             "timeframe": "4h",
         *             "params": {
         *               "window": 50
         *             }
         *           }
         *         ],
         *         "exit": [],
         *         "reward_factor": 3
         *       },
         *       "execution_config": {
         *         "max_risk_per_trade": 0.01,
         *         "reward_factor": 3,
         *         "stop_loss_calculation": "dynamic_atr",
         *         "atr_period": 14
         *       },
         *       "execution_state": {
         *         "cash_balance": 6412.77,
         *         "account_value": 10188.4,
         *         "total_trades": 7,
         *         "num_open_positions": 1
         *       }
         *     }
         */
        Strategy: {
            /**
             * Format: uuid
             * @description The strategy's id.
             */
            id: string;
            /** @description What lists and the journal call the strategy. */
            name: string;
            /** @description The symbol that is traded, as the strategy names it. */
            asset: string;
            status: components["schemas"]["Status"];
            /** @description Your own notes on it. */
            description: string | null;
            /** @description Your own label. It has no effect. */
            strategy_type: string | null;
            /** @description An archived strategy does not trade, and lists leave it out by default. */
            archived: boolean;
            /**
             * Format: date-time
             * @description When it was archived. Otherwise null.
             */
            archived_at: string | null;
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
             */
            created_at: string;
            /** @description Its owner, who alone can change it. */
            user_id: string;
            /** @description The organisation whose members can read and backtest it. */
            org_id: string;
            /** @description Your own reference. It has no effect. */
            session_id: string | null;
            rules: components["schemas"]["Rules"];
            execution_config: components["schemas"]["ExecutionConfig"];
            execution_state: components["schemas"]["ExecutionState"];
            /** @description Equal for strategies with the same asset, rules and settings. */
            content_hash?: string;
        };
        StrategyReply: {
            /**
             * @description True in every reply that is not an error.
             * @example true
             */
            success: boolean;
            /**
             * @description Whether it is trading, for people.
             * @example The strategy is trading on paper.
             */
            message?: string;
            /** @description The strategy as it now stands. */
            strategy: components["schemas"]["Strategy"];
        };
        /**
         * @example {
         *       "execution_config": {
         *         "max_risk_per_trade": 0.005
         *       }
         *     }
         */
        StrategyChanges: {
            /** @description What lists and the journal call the strategy. */
            name?: string;
            /** @description Another symbol to trade. A change closes its positions. */
            asset?: string;
            /** @description Your own notes on it. */
            description?: string | null;
            rules?: components["schemas"]["Rules"];
            execution_config?: components["schemas"]["ExecutionConfig"];
        };
        Acknowledgement: {
            /** @description True in every reply that is not an error. */
            success: boolean;
            /** @description What was done, for people. */
            message: string;
        };
        /**
         * @example {
         *       "status": "paper"
         *     }
         */
        StatusChange: {
            status: components["schemas"]["Status"];
        };
        /**
         * @example {
         *       "cash_balance": 25000
         *     }
         */
        StateChanges: {
            /** @description What is not in open positions, in USD, or in the quote currency if that has no dollar rate. */
            cash_balance?: number;
            /** @description Cash plus open positions, in the same currency. `cash_balance` wins while any is open. */
            account_value?: number;
            /** @description Sets the count of closed trades. */
            total_trades?: number;
            /** @description Must equal the number of positions that are open. */
            num_open_positions?: number;
        };
        ArchiveReply: {
            /** @description True in every reply that is not an error. */
            success: boolean;
            /** @description The strategy's id. */
            strategy_id: string;
            /** @description Whether the strategy is archived now. */
            archived: boolean;
        };
        Signal: {
            /** @description What a rule calls the signal. */
            name: string;
            /** @description Its family, by which the list can be filtered. */
            category: string;
            /**
             * @description Its usual role. A strategy may give it the other.
             * @enum {string}
             */
            signal_type: "TRIGGER" | "FILTER";
            /** @description What it does, and what it takes. */
            metadata: {
                /** @description What a rule calls the signal. */
                rule_name: string;
                /** @description When it holds. */
                description: string;
                /** @description The columns of a bar that it reads. */
                requires: string[];
                /** @description Its parameters, by name. */
                params: {
                    [key: string]: {
                        /**
                         * @description The kind of value that it takes.
                         * @enum {string}
                         */
                        type: "int" | "float" | "bool" | "str";
                        /** @description The least value allowed, in the parameter's own unit. */
                        min?: number;
                        /** @description The greatest value allowed, in the parameter's own unit. */
                        max?: number;
                        /** @description The values allowed for a text. */
                        options?: string[];
                        /** @description What is used if it is left out. */
                        default?: number | string | boolean;
                        /** @description True if it has a default. */
                        optional: boolean;
                    };
                };
            };
        };
        SignalPage: {
            /** @description This page of those that match. */
            signals: components["schemas"]["Signal"][];
            /**
             * @description How many match, on all pages.
             * @example 1
             */
            total: number;
            /**
             * @description How many a page holds, at most.
             * @example 50
             */
            limit: number;
            /**
             * @description How many were skipped.
             * @example 0
             */
            offset: number;
        };
        /**
         * @example {
         *       "query": "moving average",
         *       "search_type": "keywords"
         *     }
         */
        SignalSearch: {
            /** @description Words that must all be found, in any case. */
            query: string;
            /**
             * @description Where to look. `keywords` is the name, the category and the description.
             * @default name
             * @enum {string}
             */
            search_type?: "name" | "params" | "keywords";
            /**
             * @description How many signals to give, at most.
             * @default 50
             */
            limit?: number;
            /**
             * @description How many to skip.
             * @default 0
             */
            offset?: number;
        };
        /**
         * @example {
         *       "market_data": [
         *         {
         *           "Close": 101.5
         *         },
         *         {
         *           "Close": 100.2
         *         },
         *         {
         *           "Close": 103.8
         *         }
         *       ],
         *       "parameters": {
         *         "window": 3
         *       }
         *     }
         */
        SignalInput: {
            /** @description Oldest first. Each row has the columns that the signal requires, in any case; others are ignored. */
            market_data: {
                [key: string]: unknown;
            }[];
            parameters?: components["schemas"]["Params"];
        };
        /**
         * @example {
         *       "success": true,
         *       "result": true
         *     }
         */
        SignalAnswer: {
            /** @description True in every reply that is not an error. */
            success: boolean;
            /** @description Whether the signal holds on the last row. */
            result: boolean;
        };
        /** @description What the next evaluation must know. Send it back as it came. */
        BarMemory: {
            /** @description Bars that open before this, in epoch milliseconds, have been read. */
            next_bar_ms: number;
            /** @description Bars read so far. The next two fields count on this scale. */
            bars: number;
            /** @description Where a cooldown ends, on the count of `bars`. */
            blocked_until_bar: number;
            /** @description The bars of recent losses, on the same count. */
            loss_bars: number[];
            /** @description The UTC day that `entries_today` counts, in days since 1970. */
            day: number;
            /** @description How many entries were made on that day. */
            entries_today: number;
        };
        /** @description The account of a strategy that the caller keeps. Other fields are ignored. */
        HeldState: {
            /** @description What is not in open positions, in the currency of `initial_balance`, which is the default. */
            cash_balance?: number;
            /** @description Cash plus open positions at the last close, in the same currency. It is worked out anew. */
            account_value?: number;
            /** @description How many trades have closed. */
            total_trades?: number;
            /** @description How many positions are open. It is worked out anew. */
            num_open_positions?: number;
            memory?: components["schemas"]["BarMemory"];
        } & {
            [key: string]: unknown;
        };
        /** @description A strategy that is not stored. */
        InlineStrategy: {
            /** @description Repeated in the reply. */
            name?: string;
            /** @description Any symbol that the market knows. */
            asset: string;
            rules?: components["schemas"]["Rules"];
            /** @description In place of `rules`. */
            entry?: components["schemas"]["Rule"][];
            /** @description In place of `rules`. */
            exit?: components["schemas"]["Rule"][] | null;
            /** @description The target's distance, as a multiple of the stop's. */
            reward_factor?: number;
            execution_config?: components["schemas"]["ExecutionConfig"];
            execution_state?: components["schemas"]["HeldState"];
        };
        /** @description A position that the caller keeps. Other fields are ignored. */
        HeldPosition: {
            /** @description The caller's name for it. */
            id: string;
            /** @description Must be the strategy's. */
            asset?: string;
            /** @description What one unit cost, in the quote currency. */
            entry_price: number;
            /** @description In units of the asset. */
            position_size: number;
            /** @description One that is not open is dropped. */
            open?: boolean;
            /**
             * Format: date-time
             * @description The open of the bar that held the entry. Time limits count from it.
             */
            entry_timestamp?: string | null;
            /** @description The bar of the entry, on the count of `memory.bars`. */
            entry_bar?: number;
            /** @description In the quote currency. Used if `orders` has no stop. */
            stop_loss_price?: number | null;
            /** @description In the quote currency. Used if `orders` has no target. */
            take_profit_price?: number | null;
            /** @description Its resting stop and target. */
            orders?: ({
                /** @description `stop_loss` or `take_profit`. */
                order_type?: string;
                /** @description One that is not `pending` is ignored. */
                status?: string;
                /** @description The level, in the quote currency. */
                price?: number | null;
                /** @description Kept when the order fills. */
                order_id?: string;
            } & {
                [key: string]: unknown;
            })[];
        } & {
            [key: string]: unknown;
        };
        Order: {
            /** @description The same on each evaluation that lists this order. */
            id: string;
            /** @description The same as `id`. */
            order_id: string;
            /** @description As the strategy names it. */
            asset: string;
            /**
             * @description All trading is long.
             * @enum {string}
             */
            side: "enter_long" | "exit_long";
            /**
             * @description A signal or a time limit gives a market order.
             * @enum {string}
             */
            order_type: "market" | "stop_loss" | "take_profit";
            /**
             * @description Act on `filled` orders. Each is listed once.
             * @enum {string}
             */
            status: "pending" | "filled";
            /** @description A fill's price, a resting order's level, or else the last close, in the quote currency. */
            price: number | null;
            /** @description In units of the asset. Null for an entry that has not filled. */
            position_size: number | null;
            /** @description Null for an entry that has not filled. */
            position_id: string | null;
            /** @description The stop of a filled entry, in the quote currency. */
            stop_loss_price?: number | null;
            /** @description The target of a filled entry, in the quote currency. */
            take_profit_price?: number | null;
            /**
             * Format: date-time
             * @description Of a fill: the open of the bar that held it.
             * @example 2026-11-02T09:30:00.000Z
             */
            timestamp?: string;
        };
        AnyEvaluation: {
            /** @description False if this strategy could not be evaluated. */
            success: boolean;
            /** @description Null for an inline strategy. */
            strategy_id: string | null;
            /** @description As stored, or as sent. */
            strategy_name?: string | null;
            /** @description As the strategy names it. */
            asset?: string;
            /** @description The last close, in the quote currency. Null if no bar has closed. */
            current_price?: number | null;
            /**
             * Format: date-time
             * @description The server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            timestamp?: string;
            execution_state?: components["schemas"]["HeldState"];
            /** @description Oldest first. */
            new_orders?: components["schemas"]["Order"][];
            /** @description Of an inline strategy: the set to send with the next call. */
            open_positions?: components["schemas"]["HeldPosition"][];
            /** @description More fills wait than one reply holds. */
            has_more?: boolean;
            /** @description What the call did not do. */
            message?: string;
            /** @description Why it could not be evaluated. */
            error?: string;
        };
        /**
         * @example {
         *       "persist": true
         *     }
         */
        EvaluationOptions: {
            /** @description Default true. False shows the new orders, and leaves them to be listed again. */
            persist?: boolean;
        };
        Evaluation: {
            /** @description True in every reply that is not an error. */
            success: boolean;
            /** @description The strategy's id. */
            strategy_id: string;
            /** @description The strategy's name. */
            strategy_name: string;
            /** @description The symbol that is traded, as the strategy names it. */
            asset: string;
            /** @description The last close, in the quote currency. Null if no bar has closed. */
            current_price: number | null;
            /**
             * Format: date-time
             * @description When it was evaluated, by the server's clock.
             */
            timestamp: string;
            execution_state: components["schemas"]["ExecutionState"];
            /** @description What has happened since the last evaluation that was persisted, oldest first. */
            new_orders: components["schemas"]["Order"][];
            /** @description More fills wait than one reply holds. Evaluate again. */
            has_more?: boolean;
            /** @description Given when the strategy is not trading. */
            message?: string;
        };
        /**
         * @example {
         *       "id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-7",
         *       "asset": "ETH",
         *       "outcome": "win",
         *       "profit_loss": 297,
         *       "profit_loss_pct": 0.09,
         *       "fees": 0,
         *       "entry_price": 3000,
         *       "exit_price": 3270,
         *       "position_size": 1.1,
         *       "exit_reason": "TP",
         *       "opened_at": "2026-03-04T19:00:00Z",
         *       "closed_at": "2026-03-06T08:00:00Z"
         *     }
         */
        Trade: {
            /** @description That of its position. */
            id: string;
            /** @description Of a paper trade. */
            account_id?: string;
            /** @description The strategy's name. */
            strategy_name?: string;
            /** @description The symbol that is traded, as the strategy names it. */
            asset: string;
            /**
             * @description A trade that made exactly nothing is a `loss`.
             * @enum {string}
             */
            outcome: "win" | "loss";
            /** @description Net of fees, in USD, or in the quote currency if that has no dollar rate. */
            profit_loss: number;
            /** @description As a fraction of the cost. */
            profit_loss_pct: number;
            /** @description Of the entry and the exit, in the currency of `profit_loss`. */
            fees: number;
            /** @description The entry's fill, in the quote currency. */
            entry_price: number;
            /** @description The exit's fill, in the quote currency. */
            exit_price: number;
            /** @description The size, in units of the asset. */
            position_size: number;
            /**
             * @description The target, the stop, an exit signal or a time limit. `END` is the end of the run, or anything else.
             * @enum {string}
             */
            exit_reason: "TP" | "SL" | "SIGNAL" | "TIME" | "END";
            /**
             * Format: date-time
             * @description The open of the bar that held the fill.
             */
            opened_at: string;
            /**
             * Format: date-time
             * @description Likewise.
             */
            closed_at: string;
            /** @description The same as `id`. */
            position_id?: string;
            /** @description `ending_balance` less this trade's profit, in the same currency. Absent for trades from before it was recorded. */
            beginning_balance?: number;
            /** @description The starting balance plus all closed profit once this trade closed, in the currency of `profit_loss`. */
            ending_balance?: number;
        };
        Portfolio: {
            /** @description The strategies that were found, in the order asked. */
            results: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: string;
                /**
                 * @description The strategy's name.
                 * @example Ether pullback
                 */
                strategy_name: string;
                /**
                 * @description The symbol that is traded, as the strategy names it.
                 * @example ETH
                 */
                asset: string;
                status: components["schemas"]["Status"];
                execution_state: components["schemas"]["ExecutionState"];
                /**
                 * Format: date-time
                 * @description The close of the last bar that it read. Null unless it is trading.
                 * @example 2026-03-09T10:00:00Z
                 */
                last_evaluated_at?: string | null;
                /**
                 * @description How many positions it holds.
                 * @example 1
                 */
                open_positions_count: number;
                /** @description Its last five closed trades, newest first. */
                recent_trades: components["schemas"]["Trade"][];
            }[];
            /**
             * @description The ids that name no strategy of your organisation.
             * @example []
             */
            missing: string[];
        };
        Position: {
            /** @description The strategy's id, then the position's number within it. */
            id: string;
            /** @description The same as `strategy_id`, since each strategy has its own account. */
            account_id: string;
            /** @description The strategy's id. */
            strategy_id: string;
            /** @description The symbol that is traded, as the strategy names it. */
            asset: string;
            /** @description False once it has closed. */
            open: boolean;
            /** @description The entry's fill, in the quote currency. */
            entry_price: number;
            /** @description The size, in units of the asset. */
            position_size: number;
            /** @description The cash that the entry tied up, in USD, or in the quote currency if that has no dollar rate. */
            cost: number;
            /**
             * Format: date-time
             * @description The open of the bar that held the entry.
             */
            entry_timestamp: string;
            /** @description Its stop, in the quote currency. Null if it was not recorded. */
            stop_loss_price?: number | null;
            /** @description Its target, in the quote currency. Null if it was not recorded. */
            take_profit_price?: number | null;
            /** @description The exit's fill, in the quote currency, once closed. */
            exit_price?: number;
            /** @description Once closed. */
            exit_reason?: string;
            /**
             * Format: date-time
             * @description Once closed.
             */
            exit_timestamp?: string;
            /** @description Its size times the exit price, in the quote currency and with no point value, once closed. */
            value_at_close?: number;
        };
        PositionPage: {
            /** @description Open ones first, then closed ones, each newest first. */
            positions: components["schemas"]["Position"][];
        };
        Account: {
            /** @description A strategy's account has the strategy's id. */
            id: string;
            /** @description The owner's organisation. */
            org_id: string;
            /** @description The owner. */
            user_id: string;
            /**
             * @description Both hold paper money.
             * @enum {string}
             */
            account_type: "paper" | "live";
            /** @description What is not in open positions, in USD, or in the quote currency if that has no dollar rate. */
            cash_balance: number;
            /** @description Cash plus open positions at the last close, in USD, or in the quote currency if that has no dollar rate. */
            account_value: number;
            /** @description For a strategy's account, whether it is trading. */
            active: boolean;
            /**
             * Format: date-time
             * @description When it was made.
             * @example 2026-11-02T09:30:00.000Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-11-02T09:30:00.000Z
             */
            updated_at?: string;
            /** @description Says that no strategy trades from this account. */
            message?: string;
            /** @description The fraction of the starting balance below which no entry is made. */
            min_balance_threshold?: number | null;
            /** @description In the quote currency. */
            min_trade_amount?: number | null;
            /** @description How many positions may be open at one time. */
            max_open_positions?: number | null;
            /** @description How many entries may be made in a UTC day. */
            max_trades_per_day?: number | null;
            /** @description The fraction of the account that an entry would lose at its stop. It sets the size. */
            max_risk_per_trade?: number | null;
            /** @description Your own, up to 10,000 characters of JSON. */
            risk_params?: {
                [key: string]: unknown;
            } | null;
            /** @description Shown in lists. */
            name?: string | null;
        };
        /**
         * @description Its settings are stored, and have no effect: each strategy trades from an account of its own.
         * @example {
         *       "account_type": "paper",
         *       "name": "Swing",
         *       "initial_balance": 25000
         *     }
         */
        NewAccount: {
            /**
             * @description Both hold paper money.
             * @enum {string}
             */
            account_type: "paper" | "live";
            /**
             * @description In the quote currency.
             * @default 10000
             */
            initial_balance?: number;
            /** @description The fraction of the starting balance below which no entry is made. */
            min_balance_threshold?: number | null;
            /** @description In the quote currency. */
            min_trade_amount?: number | null;
            /** @description How many positions may be open at one time. */
            max_open_positions?: number | null;
            /** @description How many entries may be made in a UTC day. */
            max_trades_per_day?: number | null;
            /** @description The fraction of the account that an entry would lose at its stop. It sets the size. */
            max_risk_per_trade?: number | null;
            /** @description Your own, up to 10,000 characters of JSON. */
            risk_params?: {
                [key: string]: unknown;
            } | null;
            /** @description Shown in lists. */
            name?: string | null;
        };
        /**
         * @description Its settings are stored, and have no effect: each strategy trades from an account of its own.
         * @example {
         *       "name": "Swing trades"
         *     }
         */
        AccountChanges: {
            /**
             * @description Both hold paper money.
             * @enum {string}
             */
            account_type?: "paper" | "live";
            /** @description Sets the cash, in USD, as the next two do. */
            initial_balance?: number;
            /** @description In USD. It always equals the cash. */
            account_value?: number;
            /** @description In the quote currency. */
            cash_balance?: number;
            /** @description A label. */
            active?: boolean;
            /** @description The fraction of the starting balance below which no entry is made. */
            min_balance_threshold?: number | null;
            /** @description In the quote currency. */
            min_trade_amount?: number | null;
            /** @description How many positions may be open at one time. */
            max_open_positions?: number | null;
            /** @description How many entries may be made in a UTC day. */
            max_trades_per_day?: number | null;
            /** @description The fraction of the account that an entry would lose at its stop. It sets the size. */
            max_risk_per_trade?: number | null;
            /** @description Your own, up to 10,000 characters of JSON. */
            risk_params?: {
                [key: string]: unknown;
            } | null;
            /** @description Shown in lists. */
            name?: string | null;
        };
        TradePage: {
            /** @description Closed trades, newest first. */
            trades: components["schemas"]["Trade"][];
        };
        /**
         * @description Give `strategy_id`, or `strategy_json` with `asset`; and `start_date` or `lookback_months`. A setting at the top level overrides the strategy's own, and one in `execution_config` overrides both.
         * @example {
         *       "strategy_id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "interval": "1h",
         *       "lookback_months": 3,
         *       "fee_pct": 0.001
         *     }
         */
        BacktestRequest: {
            /** @description The bars to trade on, unless a rule reads finer ones. */
            interval: components["schemas"]["Timeframe"];
            /** @description A stored strategy of your organisation. */
            strategy_id?: string;
            /** @description JSON text with `entry`, and optionally `exit` and `reward_factor`. */
            strategy_json?: string;
            /** @description The symbol to trade. It overrides the strategy's own. */
            asset?: string;
            /** @description Calendar months before the end at which to start. `start_date` wins over it. */
            lookback_months?: number;
            /** @description A date or an ISO date-time. UTC unless it has an offset. */
            start_date?: string;
            /** @description Likewise. A date includes its whole day. Default now. */
            end_date?: string;
            execution_config?: components["schemas"]["ExecutionConfig"];
            /** @description The starting cash, in USD, or in the quote currency if that has no dollar rate. */
            initial_balance?: number;
            /** @description No entry is made while equity is below this fraction of the starting balance. */
            min_balance_threshold?: number;
            /** @description An entry worth less is skipped. In the currency of `initial_balance`. */
            min_trade_amount?: number;
            /** @description How many positions may be open at one time. */
            max_open_positions?: number;
            /** @description How many entries may be made in a UTC day. */
            max_trades_per_day?: number;
            /** @description The fraction of the account that an entry would lose at its stop. It sets the size. */
            max_risk_per_trade?: number;
            /** @description A larger entry is cut down to this many units of the asset. */
            max_units_per_trade?: number;
            /** @description An entry worth more is cut down to this. In the currency of `initial_balance`. */
            max_trade_amount?: number;
            /** @description Scales the risk by `target_volatility` ÷ volatility, up to twice. */
            enable_volatility_adjustment?: boolean;
            /** @description How many bars volatility is measured over. */
            volatility_window?: number;
            /** @description The volatility over that window at which risk is not scaled, as a fraction of the price. */
            target_volatility?: number;
            /**
             * @description Measures a bar's volatility as the deviation of returns, or as ATR ÷ close.
             * @enum {string}
             */
            volatility_mode?: "stddev" | "atr";
            /** @description Bars to wait after an entry or an exit. */
            cooldown_bars?: number;
            /** @description Losing streaks that block entries, by timeframe. */
            cooldown_config?: {
                [key: string]: components["schemas"]["LossLimits"];
            };
            /** @description How many losses in a day block entries for a day, on a timeframe not in `cooldown_config`. */
            daily_momentum_limit?: number;
            /** @description How many losses in a week block entries for a week, on a timeframe not in `cooldown_config`. */
            weekly_momentum_limit?: number;
            /** @description Hours after which a position closes. Null for no limit. */
            max_hold_time_hours?: number | null;
            /** @description The fee, as a fraction of each fill's value. 0.001 is 0.1%. */
            fee_pct?: number;
            /** @description How far a fill moves against the trade, as a fraction of the price. A target has none. */
            slippage_pct?: number;
            /** @description The target's distance, as a multiple of the stop's. */
            reward_factor?: number;
            /**
             * @description Sets the stop by `atr_volatility_factor`, or with `fixed` by `stop_loss_pct`.
             * @enum {string}
             */
            stop_loss_calculation?: "dynamic_atr" | "fixed";
            /** @description The distance of a `fixed` stop, as a fraction of the entry price. */
            stop_loss_pct?: number;
            /** @description How many bars the stop's ATR is taken over. */
            atr_period?: number;
            /** @description The stop's distance, as a multiple of the ATR. */
            atr_volatility_factor?: number;
            /** @description A weight from 0 to 1. It is stored, and has no effect. */
            atr_short_weight?: number;
            /** @description A weight from 0 to 1. It is stored, and has no effect. */
            atr_long_weight?: number;
            /** @description A multiple of the ATR. It is stored, and has no effect. */
            atr_cap_multiplier?: number;
            /** @description Bars after which any position closes. */
            max_hold_bars?: number;
            /** @description Bars after which a losing position closes. */
            exit_on_loss_after_bars?: number;
            /** @description Bars after which a position closes if it is up by `profit_threshold_pct`. */
            exit_on_profit_after_bars?: number;
            /** @description The gain that `exit_on_profit_after_bars` needs, as a fraction of the entry price. */
            profit_threshold_pct?: number;
            /** @description Has no effect: the symbol decides the source, and a warning says so. */
            data_source?: string;
        };
        /**
         * @example {
         *       "backtest_id": "a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35",
         *       "status": "queued"
         *     }
         */
        BacktestReceipt: {
            /** @description The id by which to read the backtest. */
            backtest_id: string;
            /**
             * @description Poll the backtest until this is `completed` or `failed`.
             * @constant
             */
            status: "queued";
        };
        /** @description Present only when a feed gave fewer bars than were asked for. */
        Warnings: string[];
        /**
         * @description Rates are fractions. A ratio with nothing to divide by is null.
         * @example {
         *       "total_return": 0.042,
         *       "irr_annualized": 0.179,
         *       "sharpe_ratio": 1.12,
         *       "sortino_ratio": 1.7,
         *       "calmar_ratio": 3.4,
         *       "max_drawdown": 0.053,
         *       "max_drawdown_duration": 412,
         *       "win_rate": 0.38,
         *       "profit_factor": 1.31,
         *       "ending_balance": 10420,
         *       "buy_and_hold_return": -0.11,
         *       "entries_cut_or_skipped": 0
         *     }
         */
        Metrics: {
            /** @description The gain, as a fraction of the starting balance. 0.12 is 12%. */
            total_return: number;
            /** @description The compound gain in a year of 365.25 days, as a fraction of one. */
            irr_annualized: number | null;
            /** @description Mean bar return divided by its deviation, annualised, with no risk-free rate. */
            sharpe_ratio: number | null;
            /** @description Mean bar return divided by the deviation of losses, annualised. */
            sortino_ratio: number | null;
            /** @description `irr_annualized` divided by `max_drawdown`. */
            calmar_ratio: number | null;
            /** @description The deepest fall of equity, as a positive fraction of its peak. */
            max_drawdown: number;
            /** @description The longest time that equity stayed below an earlier peak, in bars. */
            max_drawdown_duration: number;
            /** @description The fraction of trades that made a profit. */
            win_rate: number | null;
            /** @description Money won divided by money lost. */
            profit_factor: number | null;
            /** @description Equity at the end, in USD, or in the quote currency if that has no dollar rate. */
            ending_balance: number;
            /** @description The price's change from the first open to the last close, as a fraction of one. */
            buy_and_hold_return: number;
            /** @description How many entries were cut down or skipped, for lack of cash or by a limit on size. */
            entries_cut_or_skipped: number;
            /** @description The ending balance less the starting one, in the same currency. */
            net_pnl?: number;
            /** @description The same as `net_pnl`, in the same currency. */
            total_pnl?: number;
        };
        Backtest: {
            /**
             * @description The same as `backtest_id`.
             * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
             */
            id: string;
            /**
             * @description The id by which to read the backtest.
             * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
             */
            backtest_id: string;
            /**
             * @description Final once it is `completed` or `failed`.
             * @enum {string}
             */
            status: "completed" | "queued" | "running" | "failed";
            /**
             * @description Null until it ends.
             * @example true
             */
            success: boolean | null;
            /**
             * @description The stored strategy that ran. Null for `strategy_json`.
             * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
             */
            strategy_id: string | null;
            /**
             * @description The symbol that is traded, as the strategy names it.
             * @example ETH
             */
            asset: string;
            /**
             * @description The finest of the asked interval and the rules' timeframes.
             * @example 1h
             */
            interval: string;
            data_source: components["schemas"]["Source"];
            warnings?: components["schemas"]["Warnings"];
            config: components["schemas"]["ExecutionConfig"];
            metrics: components["schemas"]["Metrics"] | null;
            /** @description The closed trades, in the order that they closed. Null until it has succeeded. */
            trade_history: components["schemas"]["Trade"][] | null;
            /**
             * @description How many trades closed. Null until the backtest has succeeded.
             * @example 1
             */
            trade_count: number | null;
            /**
             * @description Why it failed. Otherwise null.
             * @example null
             */
            error: string | null;
            /**
             * @description The same as `error`.
             * @example null
             */
            error_message: string | null;
            /**
             * @description How long the run took, in seconds of wall time. Null until it has succeeded.
             * @example 0.04
             */
            execution_time_seconds: number | null;
            /**
             * Format: date-time
             * @description When it was queued, by the server's clock.
             * @example 2026-03-02T14:30:00Z
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it ended. Null until then.
             * @example 2026-03-02T14:30:01Z
             */
            completed_at: string | null;
            /**
             * @description The one strategy that ran, if it has a name.
             * @example [
             *       "Ether pullback"
             *     ]
             */
            strategy_names?: string[];
            /** @description A label. An archived backtest can still be read. */
            archived?: boolean;
        };
        /**
         * @example {
         *       "strategy_ids": [
         *         "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742"
         *       ],
         *       "start_date": "2025-01-01",
         *       "end_date": "2025-03-31"
         *     }
         */
        BulkBacktestRequest: {
            /**
             * @description The bars to trade on, unless a rule reads finer ones.
             * @default 1h
             */
            interval?: components["schemas"]["Timeframe"];
            /** @description Stored strategies. With `strategy_configs`, 1 to 50 in all. */
            strategy_ids?: string[];
            /** @description Strategies that are not stored. Each needs its `asset`. */
            strategy_configs?: components["schemas"]["Rules"][];
            /** @description A date or an ISO date-time. UTC unless it has an offset. */
            start_date: string;
            /** @description Likewise. A date includes its whole day. Default now. */
            end_date: string;
            execution_config?: components["schemas"]["ExecutionConfig"];
            /** @description The starting cash, in USD, or in the quote currency if that has no dollar rate. */
            initial_balance?: number;
            /** @description No entry is made while equity is below this fraction of the starting balance. */
            min_balance_threshold?: number;
            /** @description An entry worth less is skipped. In the currency of `initial_balance`. */
            min_trade_amount?: number;
            /** @description How many positions may be open at one time. */
            max_open_positions?: number;
            /** @description How many entries may be made in a UTC day. */
            max_trades_per_day?: number;
            /** @description The fraction of the account that an entry would lose at its stop. It sets the size. */
            max_risk_per_trade?: number;
            /** @description A larger entry is cut down to this many units of the asset. */
            max_units_per_trade?: number;
            /** @description An entry worth more is cut down to this. In the currency of `initial_balance`. */
            max_trade_amount?: number;
            /** @description Scales the risk by `target_volatility` ÷ volatility, up to twice. */
            enable_volatility_adjustment?: boolean;
            /** @description How many bars volatility is measured over. */
            volatility_window?: number;
            /** @description The volatility over that window at which risk is not scaled, as a fraction of the price. */
            target_volatility?: number;
            /**
             * @description Measures a bar's volatility as the deviation of returns, or as ATR ÷ close.
             * @enum {string}
             */
            volatility_mode?: "stddev" | "atr";
            /** @description Bars to wait after an entry or an exit. */
            cooldown_bars?: number;
            /** @description Losing streaks that block entries, by timeframe. */
            cooldown_config?: {
                [key: string]: components["schemas"]["LossLimits"];
            };
            /** @description How many losses in a day block entries for a day, on a timeframe not in `cooldown_config`. */
            daily_momentum_limit?: number;
            /** @description How many losses in a week block entries for a week, on a timeframe not in `cooldown_config`. */
            weekly_momentum_limit?: number;
            /** @description Hours after which a position closes. Null for no limit. */
            max_hold_time_hours?: number | null;
            /** @description The fee, as a fraction of each fill's value. 0.001 is 0.1%. */
            fee_pct?: number;
            /** @description How far a fill moves against the trade, as a fraction of the price. A target has none. */
            slippage_pct?: number;
            /** @description The target's distance, as a multiple of the stop's. */
            reward_factor?: number;
            /**
             * @description Sets the stop by `atr_volatility_factor`, or with `fixed` by `stop_loss_pct`.
             * @enum {string}
             */
            stop_loss_calculation?: "dynamic_atr" | "fixed";
            /** @description The distance of a `fixed` stop, as a fraction of the entry price. */
            stop_loss_pct?: number;
            /** @description How many bars the stop's ATR is taken over. */
            atr_period?: number;
            /** @description The stop's distance, as a multiple of the ATR. */
            atr_volatility_factor?: number;
            /** @description A weight from 0 to 1. It is stored, and has no effect. */
            atr_short_weight?: number;
            /** @description A weight from 0 to 1. It is stored, and has no effect. */
            atr_long_weight?: number;
            /** @description A multiple of the ATR. It is stored, and has no effect. */
            atr_cap_multiplier?: number;
            /** @description Bars after which any position closes. */
            max_hold_bars?: number;
            /** @description Bars after which a losing position closes. */
            exit_on_loss_after_bars?: number;
            /** @description Bars after which a position closes if it is up by `profit_threshold_pct`. */
            exit_on_profit_after_bars?: number;
            /** @description The gain that `exit_on_profit_after_bars` needs, as a fraction of the entry price. */
            profit_threshold_pct?: number;
        };
        BulkBacktest: {
            /**
             * @description True even if some of the backtests failed.
             * @example true
             */
            success: boolean;
            /**
             * @description How long the whole call took, in seconds of wall time.
             * @example 0.06
             */
            total_execution_time_seconds: number;
            /** @description One for each strategy, stored ones first. */
            results: {
                /**
                 * @description Whether this backtest ran to its end.
                 * @example true
                 */
                success: boolean;
                /**
                 * @description Null for one from `strategy_configs`.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: string | null;
                /**
                 * @description The strategy's name.
                 * @example Ether pullback
                 */
                strategy_name?: string;
                /**
                 * @description The id by which to read the backtest.
                 * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                 */
                backtest_id?: string;
                data_source?: components["schemas"]["Source"];
                warnings?: components["schemas"]["Warnings"];
                metrics?: components["schemas"]["Metrics"] | null;
                /**
                 * @description How many trades closed. Null until the backtest has succeeded.
                 * @example 21
                 */
                trade_count?: number | null;
                /**
                 * @description Why it failed, or that it has not ended yet. Otherwise null.
                 * @example null
                 */
                error: string | null;
            }[];
            /**
             * @description How many distinct pairs of asset and timeframe were read.
             * @example 1
             */
            data_fetches?: number;
        };
        BacktestTrades: {
            /**
             * @description False until the backtest has succeeded.
             * @example true
             */
            success: boolean;
            /**
             * @description The id by which to read the backtest.
             * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
             */
            backtest_id: string;
            /**
             * @description How many `trades` there are.
             * @example 1
             */
            trade_count: number;
            /** @description In the order that they closed. Empty until the backtest has succeeded. */
            trades: components["schemas"]["Trade"][];
        };
        TradingDefaults: {
            risk_management: components["schemas"]["ExecutionConfig"];
            position_limits: components["schemas"]["ExecutionConfig"];
            volatility_settings: components["schemas"]["ExecutionConfig"];
            trading_rules: components["schemas"]["ExecutionConfig"];
            time_based_exits: components["schemas"]["ExecutionConfig"];
            backtest_defaults: components["schemas"]["ExecutionConfig"];
        };
    };
    responses: {
        /** @description A field is missing (`MISSING_FIELD`) or wrong. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": false,
                 *       "error": "Bad Request",
                 *       "code": "VALIDATION_ERROR",
                 *       "message": "entry must have exactly one TRIGGER and one FILTER.",
                 *       "correlation_id": "91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The credential is missing or not valid. */
        Unauthenticated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": false,
                 *       "error": "Unauthorized",
                 *       "code": "AUTH_REQUIRED",
                 *       "message": "No credential was sent.",
                 *       "correlation_id": "91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A limit is reached. See `retry_after`. */
        RateLimited: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": false,
                 *       "error": "Too Many Requests",
                 *       "code": "RATE_LIMITED",
                 *       "message": "The rate limit of 300 requests (key) is reached.",
                 *       "correlation_id": "91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The server failed (500), a feed failed (502), or the database is away (503). */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": false,
                 *       "error": "Internal Server Error",
                 *       "code": "INTERNAL_ERROR",
                 *       "message": "The server failed to answer.",
                 *       "correlation_id": "91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body is over its limit. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": false,
                 *       "error": "Payload Too Large",
                 *       "code": "VALIDATION_ERROR",
                 *       "message": "The body is larger than the limit of 1048576 bytes.",
                 *       "correlation_id": "91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description It does not exist, or belongs to another organisation. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": false,
                 *       "error": "Not Found",
                 *       "code": "RESOURCE_NOT_FOUND",
                 *       "message": "There is no such strategy.",
                 *       "correlation_id": "91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The strategy belongs to another member of the organisation. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "success": false,
                 *       "error": "Forbidden",
                 *       "code": "PERMISSION_DENIED",
                 *       "message": "Only the strategy's owner can change it.",
                 *       "correlation_id": "91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @description How many to pass over. */
        Skip: number;
        /** @description How many to return. */
        Limit: number;
        /**
         * @description The strategy's id.
         * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
         */
        StrategyId: string;
        /**
         * @description The signal's name.
         * @example is_above_sma
         */
        SignalName: string;
        /** @description Each strategy is its own account, with the same id. */
        AccountId: string;
        /** @description Only this strategy. */
        FilterStrategyId: string;
        /** @description Only this asset, in any case. */
        Asset: string;
        /**
         * @description The backtest's id.
         * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
         */
        BacktestId: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listStrategies: {
        parameters: {
            query?: {
                /** @description How many to pass over. */
                skip?: components["parameters"]["Skip"];
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
                /** @description Also archived and deleted ones. */
                include_archived?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of strategies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StrategyPage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewStrategy"];
            };
        };
        responses: {
            /** @description The strategy, with its defaults filled in. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StrategyReply"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StrategyReply"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StrategyChanges"];
            };
        };
        responses: {
            /** @description The changed strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StrategyReply"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategy is deleted. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Acknowledgement"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateStrategyStatus: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StatusChange"];
            };
        };
        responses: {
            /** @description The strategy in its new status. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StrategyReply"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateExecutionState: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StateChanges"];
            };
        };
        responses: {
            /** @description The changed strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StrategyReply"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    archiveStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategy is archived. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ArchiveReply"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    unarchiveStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategy is back. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ArchiveReply"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSignals: {
        parameters: {
            query?: {
                /** @description Only this category. */
                category?: "momentum" | "trend" | "volume" | "volatility" | "patterns" | "onchain";
                /** @description How many to return. */
                limit?: number;
                /** @description How many to pass over. */
                offset?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of signals. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignalPage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    searchSignals: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignalSearch"];
            };
        };
        responses: {
            /** @description A page of signals. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignalPage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    matchSignals: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The idea, in English. */
                    description: string;
                    /**
                     * @description How many matches to give, at most.
                     * @default 5
                     */
                    top_k?: number;
                    /**
                     * @description The least score to accept, from 0 to 1.
                     * @default 0.5
                     */
                    similarity_threshold?: number;
                };
            };
        };
        responses: {
            /** @description The matches. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description The description that was sent.
                         * @example RSI is oversold
                         */
                        query: string;
                        /**
                         * @description How many matches were asked for.
                         * @example 5
                         */
                        top_k: number;
                        /**
                         * @description The least score that was asked for, from 0 to 1.
                         * @example 0.5
                         */
                        similarity_threshold: number;
                        /** @description The best first. */
                        matches: {
                            /**
                             * @description For a rule's `name`.
                             * @example rsi_oversold
                             */
                            signal_name: string;
                            /**
                             * @description When it holds.
                             * @example RSI is below the threshold.
                             */
                            description: string;
                            /**
                             * @description From 0 to 1. Rare words weigh most.
                             * @example 0.93
                             */
                            similarity_score: number;
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getSignal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The signal's name.
                 * @example is_above_sma
                 */
                name: components["parameters"]["SignalName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The signal. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Signal"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    evaluateSignal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The signal's name.
                 * @example is_above_sma
                 */
                name: components["parameters"]["SignalName"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignalInput"];
            };
        };
        responses: {
            /** @description The answer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignalAnswer"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    evaluateInlineStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    strategy: components["schemas"]["InlineStrategy"];
                    /** @description From the last reply. Not with `persist: true`. */
                    open_positions?: components["schemas"]["HeldPosition"][];
                    /** @description Has no effect, since nothing is stored. */
                    persist?: boolean;
                };
            };
        };
        responses: {
            /** @description The orders, and the new state. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnyEvaluation"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    evaluateStrategies: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Stored strategies. */
                    strategy_ids?: string[];
                    /** @description Inline ones. */
                    strategy_configs?: components["schemas"]["InlineStrategy"][];
                    /**
                     * @description True marks the stored strategies' new orders as listed.
                     * @default false
                     */
                    persist?: boolean;
                };
            };
        };
        responses: {
            /** @description One result for each strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The request was understood. Each result has its own. */
                        success: boolean;
                        /** @description In the order asked. */
                        results: components["schemas"]["AnyEvaluation"][];
                        /**
                         * @description How many distinct pairs of asset and timeframe were read.
                         * @example 1
                         */
                        data_fetches: number;
                        /**
                         * @description How long the whole call took, in seconds of wall time.
                         * @example 0.03
                         */
                        total_execution_time_seconds: number;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    evaluateStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["EvaluationOptions"];
            };
        };
        responses: {
            /** @description Where the strategy stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Evaluation"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getPortfolio: {
        parameters: {
            query: {
                /**
                 * @description Separated by commas.
                 * @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
                 */
                strategy_ids: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategies that were found. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Portfolio"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listPositions: {
        parameters: {
            query?: {
                /** @description Each strategy is its own account, with the same id. */
                account_id?: components["parameters"]["AccountId"];
                /** @description Only this strategy. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description Only this asset, in any case. */
                asset?: components["parameters"]["Asset"];
                /** @description Only open or only closed positions. */
                status?: "open" | "closed";
                /** @description The same as status=open. */
                open_only?: boolean;
                /** @description How many to pass over. */
                skip?: components["parameters"]["Skip"];
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of positions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PositionPage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getPosition: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The position's id. */
                position_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The position. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Position"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listAccounts: {
        parameters: {
            query?: {
                /** @description Only this type. */
                account_type?: "paper" | "live";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The accounts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first, within each kind. */
                        accounts: components["schemas"]["Account"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewAccount"];
            };
        };
        responses: {
            /** @description The account. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The account's id. */
                account_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The account's id. */
                account_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AccountChanges"];
            };
        };
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTrades: {
        parameters: {
            query?: {
                /** @description Each strategy is its own account, with the same id. */
                account_id?: components["parameters"]["AccountId"];
                /** @description Only this strategy. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description Only this asset, in any case. */
                asset?: components["parameters"]["Asset"];
                /** @description A win has a net profit above zero. */
                outcome?: "win" | "loss";
                /** @description How many to pass over. */
                skip?: components["parameters"]["Skip"];
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of trades. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TradePage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    submitBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BacktestRequest"];
            };
        };
        responses: {
            /** @description The backtest is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BacktestReceipt"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBacktestStatus: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The backtest's id.
                 * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                 */
                backtest_id: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The backtest. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Backtest"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    runBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BacktestRequest"];
            };
        };
        responses: {
            /** @description The backtest. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Backtest"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    runBacktests: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkBacktestRequest"];
            };
        };
        responses: {
            /** @description One row for each strategy, in order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BulkBacktest"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The backtest's id.
                 * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                 */
                backtest_id: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The backtest. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Backtest"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBacktestTrades: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The backtest's id.
                 * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                 */
                backtest_id: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trades. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BacktestTrades"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    archiveBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The backtest's id.
                 * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                 */
                backtest_id: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The label now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Always true. */
                        success: boolean;
                        /**
                         * @description The backtest.
                         * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                         */
                        backtest_id: string;
                        /** @description The label. */
                        archived: boolean;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    unarchiveBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The backtest's id.
                 * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                 */
                backtest_id: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The label now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Always true. */
                        success: boolean;
                        /**
                         * @description The backtest.
                         * @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
                         */
                        backtest_id: string;
                        /** @description The label. */
                        archived: boolean;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listApiKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The keys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description No key is shown whole. */
                        keys: {
                            /**
                             * @description For revoking it.
                             * @example 12
                             */
                            id: string;
                            /**
                             * @description The start of the key.
                             * @example local_7Hq2Lm
                             */
                            key_prefix: string;
                            /**
                             * @description As given.
                             * @example bot
                             */
                            name: string;
                            /**
                             * Format: date-time
                             * @description When it was made.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            created_at: string;
                            /**
                             * Format: date-time
                             * @description Null if it never does.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            expires_at: string | null;
                            /**
                             * @description As asked for. They have no effect.
                             * @example []
                             */
                            scopes: string[];
                            /**
                             * Format: date-time
                             * @description Null if never.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            last_used_at: string | null;
                            /**
                             * Format: date-time
                             * @description Null unless revoked.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            revoked_at: string | null;
                            /** @description Neither revoked nor expired. */
                            is_active: boolean;
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createApiKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description To tell keys apart. */
                    name: string;
                    /** @description Stored; they have no effect, and every key can do everything. */
                    scopes?: string[];
                    /** @description Days until it expires. Default never. */
                    expires_days?: number;
                };
            };
        };
        responses: {
            /** @description The key. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Always true. */
                        success: boolean;
                        /**
                         * @description The key itself.
                         * @example local_7Hq2LmXc90aZr4Tn8Vb1Kd5Wf3Js6Pg0Ye2Ui4Oo
                         */
                        key: string;
                        /**
                         * @description For revoking it.
                         * @example 12
                         */
                        key_id: string;
                        /**
                         * @description The start of the key.
                         * @example local_7Hq2Lm
                         */
                        key_prefix: string;
                        /**
                         * @description As given.
                         * @example bot
                         */
                        name: string;
                        /**
                         * Format: date-time
                         * @description When it was made.
                         * @example 2026-11-02T09:30:00.000Z
                         */
                        created_at: string;
                        /**
                         * Format: date-time
                         * @description Null if it never does.
                         * @example 2026-11-02T09:30:00.000Z
                         */
                        expires_at: string | null;
                        /**
                         * @description Given when scopes were asked for.
                         * @example Scopes have no effect here.
                         */
                        message?: string;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    revokeApiKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The key's id. */
                key_id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is revoked. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Acknowledgement"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMarketData: {
        parameters: {
            query?: {
                /** @description Has no effect. */
                provider?: string;
            };
            header?: never;
            path: {
                /** @description Any symbol that the market knows. */
                symbol: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Always true. */
                        success: boolean;
                        /**
                         * @description As asked.
                         * @example BTC
                         */
                        symbol: string;
                        /** @description In the quote currency. */
                        data: {
                            /**
                             * @description The last close, in the quote currency. Null if no bar has closed.
                             * @example 93512.4
                             */
                            current_price: number | null;
                            /**
                             * @description Always null. The vendor gives USD.
                             * @example null
                             */
                            market_cap: number | null;
                            /**
                             * @description The value traded in bars that closed within 24 hours.
                             * @example 1840000000
                             */
                            volume_24h: number | null;
                            data_source: components["schemas"]["Source"];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getGlobalMarket: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Always true. */
                        success: boolean;
                        /** @description The figures. */
                        data: {
                            /**
                             * @description Always null. The vendor gives USD.
                             * @example null
                             */
                            total_market_cap_usd: number | null;
                            /**
                             * @description Always null. The vendor gives bitcoin's part of the market; here it has no unit.
                             * @example null
                             */
                            btc_dominance: number | null;
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getTradingDefaults: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The defaults. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TradingDefaults"];
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getExecutionDefaults: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The defaults. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExecutionConfig"];
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
