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
        /** @enum {string} */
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
            /** Format: uuid */
            id: string;
            name: string;
            asset: string;
            status: components["schemas"]["Status"];
            description: string | null;
            strategy_type: string | null;
            archived: boolean;
            /** Format: date-time */
            archived_at: string | null;
            /** Format: date-time */
            created_at: string;
        };
        StrategyPage: {
            /** @example true */
            success: boolean;
            strategies: components["schemas"]["StrategyItem"][];
            /** @example 1 */
            total: number;
            /** @example 0 */
            skip: number;
            /** @example 100 */
            limit: number;
        };
        Error: {
            /** @constant */
            success: false;
            error: string;
            code: string;
            message: string;
            correlation_id: string;
            /** @description In seconds. */
            retry_after?: number;
        };
        /** @enum {string} */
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
            timeframe: components["schemas"]["Timeframe"];
            params: components["schemas"]["Params"];
        };
        LossLimits: {
            short_loss_limit: number;
            short_window_bars: number;
            long_loss_limit: number;
            long_window_bars: number;
            /** @description Hours after which a position closes, on this timeframe. It overrides the general setting. */
            max_hold_time_hours?: number | null;
        };
        /**
         * @description Fractions are parts of one. The guide gives each default.
         * @example {
         *       "max_risk_per_trade": 0.01,
         *       "reward_factor": 2,
         *       "stop_loss_calculation": "dynamic_atr",
         *       "atr_period": 14,
         *       "cooldown_bars": 24
         *     }
         */
        ExecutionConfig: {
            /** @description What the stop would lose of the account. */
            max_risk_per_trade?: number;
            /** @description The target's distance over the stop's. */
            reward_factor?: number;
            /** @enum {string} */
            stop_loss_calculation?: "dynamic_atr" | "fixed";
            /** @description The distance of a `fixed` stop. */
            stop_loss_pct?: number;
            atr_period?: number;
            /** @description The stop's distance in ATRs. */
            atr_volatility_factor?: number;
            /** @description Stored; it has no effect. */
            atr_short_weight?: number;
            /** @description Stored; it has no effect. */
            atr_long_weight?: number;
            /** @description Stored; it has no effect. */
            atr_cap_multiplier?: number;
            initial_balance?: number;
            /** @description No entry below this share of the start. */
            min_balance_threshold?: number;
            min_trade_amount?: number;
            max_open_positions?: number;
            max_trades_per_day?: number;
            max_units_per_trade?: number;
            max_trade_amount?: number;
            enable_volatility_adjustment?: boolean;
            volatility_window?: number;
            target_volatility?: number;
            /** @enum {string} */
            volatility_mode?: "stddev" | "atr";
            /** @description Bars to wait after an entry or an exit. */
            cooldown_bars?: number;
            /** @description Losing streaks that block entries, by timeframe. */
            cooldown_config?: {
                [key: string]: components["schemas"]["LossLimits"];
            };
            /** @description Losses in a day, for a timeframe not listed above. */
            daily_momentum_limit?: number;
            /** @description Likewise in a week. */
            weekly_momentum_limit?: number;
            max_hold_time_hours?: number | null;
            max_hold_bars?: number;
            exit_on_loss_after_bars?: number;
            exit_on_profit_after_bars?: number;
            profit_threshold_pct?: number;
            /** @description Of each fill's value. */
            fee_pct?: number;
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
            name: string;
            /** @description Any symbol that the market knows, crypto first. */
            asset: string;
            entry: components["schemas"]["Rule"][];
            exit?: components["schemas"]["Rule"][] | null;
            /** @description Default: 2, or that of `execution_config`. */
            reward_factor?: number;
            /** @default inactive */
            status?: components["schemas"]["Status"];
            execution_config?: components["schemas"]["ExecutionConfig"];
            description?: string | null;
            strategy_type?: string | null;
            session_id?: string | null;
        };
        Rules: {
            name?: string;
            asset?: string;
            entry?: components["schemas"]["Rule"][];
            exit?: components["schemas"]["Rule"][] | null;
            reward_factor?: number;
        };
        /**
         * @description Where the bars come from. `simulated` bars are made up.
         * @enum {string}
         */
        Source: "imported" | "feed" | "simulated";
        /**
         * @example {
         *       "cash_balance": 6412.77,
         *       "account_value": 10188.4,
         *       "total_trades": 7,
         *       "num_open_positions": 1,
         *       "data_source": "imported"
         *     }
         */
        ExecutionState: {
            /** @description What is not in open positions. */
            cash_balance: number;
            /** @description With open positions at the last close. */
            account_value: number;
            /** @description Closed ones. */
            total_trades: number;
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
            /** Format: uuid */
            id: string;
            name: string;
            asset: string;
            status: components["schemas"]["Status"];
            description: string | null;
            strategy_type: string | null;
            archived: boolean;
            /** Format: date-time */
            archived_at: string | null;
            /** Format: date-time */
            created_at: string;
            user_id: string;
            org_id: string;
            session_id: string | null;
            rules: components["schemas"]["Rules"];
            execution_config: components["schemas"]["ExecutionConfig"];
            execution_state: components["schemas"]["ExecutionState"];
            /** @description Equal for strategies with the same asset, rules and settings. */
            content_hash?: string;
        };
        StrategyReply: {
            /** @example true */
            success: boolean;
            /** @example The strategy is trading on paper. */
            message?: string;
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
            name?: string;
            asset?: string;
            description?: string | null;
            rules?: components["schemas"]["Rules"];
            execution_config?: components["schemas"]["ExecutionConfig"];
        };
        /**
         * @example {
         *       "success": true,
         *       "message": "The strategy is deleted."
         *     }
         */
        Acknowledgement: {
            success: boolean;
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
            cash_balance?: number;
            /** @description The cash plus open positions. `cash_balance` wins while any is open. */
            account_value?: number;
            total_trades?: number;
            /** @description Must equal the number that are open. */
            num_open_positions?: number;
        };
        /**
         * @example {
         *       "success": true,
         *       "strategy_id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "archived": true
         *     }
         */
        ArchiveReply: {
            success: boolean;
            strategy_id: string;
            archived: boolean;
        };
        /**
         * @example {
         *       "name": "is_above_sma",
         *       "category": "trend",
         *       "signal_type": "FILTER",
         *       "metadata": {
         *         "rule_name": "is_above_sma",
         *         "description": "The close is above its simple moving average.",
         *         "requires": [
         *           "Close"
         *         ],
         *         "params": {
         *           "window": {
         *             "type": "int",
         *             "min": 1,
         *             "max": 1000,
         *             "optional": false
         *           }
         *         }
         *       }
         *     }
         */
        Signal: {
            name: string;
            category: string;
            /**
             * @description Its usual role. A strategy may give it the other.
             * @enum {string}
             */
            signal_type: "TRIGGER" | "FILTER";
            metadata: {
                rule_name: string;
                description: string;
                requires: string[];
                params: {
                    [key: string]: {
                        /** @enum {string} */
                        type: "int" | "float" | "bool" | "str";
                        min?: number;
                        max?: number;
                        options?: string[];
                        default?: number | string | boolean;
                        optional: boolean;
                    };
                };
            };
        };
        SignalPage: {
            signals: components["schemas"]["Signal"][];
            /** @example 1 */
            total: number;
            /** @example 50 */
            limit: number;
            /** @example 0 */
            offset: number;
        };
        /**
         * @example {
         *       "query": "moving average",
         *       "search_type": "keywords"
         *     }
         */
        SignalSearch: {
            query: string;
            /**
             * @default name
             * @enum {string}
             */
            search_type?: "name" | "params" | "keywords";
            /** @default 50 */
            limit?: number;
            /** @default 0 */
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
            success: boolean;
            result: boolean;
        };
        /** @description What the next evaluation must know. Send it back as it came. */
        BarMemory: {
            /** @description Bars that open before this, in epoch milliseconds, have been read. */
            next_bar_ms: number;
            /** @description Bars read so far. The next two fields count on this scale. */
            bars: number;
            /** @description A cooldown's end. */
            blocked_until_bar: number;
            /** @description Recent losses. */
            loss_bars: number[];
            /** @description The UTC day of the last bar read, counted from 1970. */
            day: number;
            /** @description Entries on that day. */
            entries_today: number;
        };
        /** @description The account of a strategy that the caller keeps. Other fields are ignored. */
        HeldState: {
            /** @description What is not in open positions. Default `initial_balance`. */
            cash_balance?: number;
            /** @description With open positions at the last close. It is worked out anew. */
            account_value?: number;
            /** @description Closed ones. */
            total_trades?: number;
            /** @description It is worked out anew. */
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
            /** @description The target's distance over the stop's. */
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
            /** @description What one unit cost. */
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
            /** @description The same, on the scale of `memory`. */
            entry_bar?: number;
            /** @description Used if `orders` has no stop. */
            stop_loss_price?: number | null;
            /** @description Used if `orders` has no target. */
            take_profit_price?: number | null;
            /** @description Its resting stop and target. */
            orders?: ({
                /** @description `stop_loss` or `take_profit`. */
                order_type?: string;
                /** @description One that is not `pending` is ignored. */
                status?: string;
                /** @description The level. */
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
            /** @description A fill's price, a resting order's level, or else the last close. */
            price: number | null;
            /** @description In units of the asset. Null for an entry that has not filled. */
            position_size: number | null;
            /** @description Null for an entry that has not filled. */
            position_id: string | null;
            /** @description Of a filled entry. */
            stop_loss_price?: number | null;
            /** @description Of a filled entry. */
            take_profit_price?: number | null;
            /**
             * Format: date-time
             * @description Of a fill: the open of the bar that held it.
             * @example 2026-11-02T09:30:00.000Z
             */
            timestamp?: string;
        };
        /**
         * @example {
         *       "success": true,
         *       "strategy_id": null,
         *       "asset": "ETH",
         *       "current_price": 3148.2,
         *       "new_orders": [],
         *       "open_positions": []
         *     }
         */
        AnyEvaluation: {
            /** @description False if this strategy could not be evaluated. */
            success: boolean;
            /** @description Null for an inline strategy. */
            strategy_id: string | null;
            /** @description As stored, or as sent. */
            strategy_name?: string | null;
            /** @description As the strategy names it. */
            asset?: string;
            /** @description The last close. */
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
        /**
         * @example {
         *       "success": true,
         *       "strategy_id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "strategy_name": "Ether pullback",
         *       "asset": "ETH",
         *       "current_price": 3148.2,
         *       "timestamp": "2026-03-09T10:00:00Z",
         *       "execution_state": {
         *         "cash_balance": 6412.77,
         *         "account_value": 10188.4,
         *         "total_trades": 7,
         *         "num_open_positions": 1
         *       },
         *       "new_orders": []
         *     }
         */
        Evaluation: {
            success: boolean;
            strategy_id: string;
            strategy_name: string;
            asset: string;
            current_price: number | null;
            /** Format: date-time */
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
            strategy_name?: string;
            asset: string;
            /** @enum {string} */
            outcome: "win" | "loss";
            /** @description Net of fees. */
            profit_loss: number;
            /** @description As a fraction of the cost. */
            profit_loss_pct: number;
            fees: number;
            entry_price: number;
            exit_price: number;
            position_size: number;
            /** @enum {string} */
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
            /** @description The balance without this trade's profit. Absent for trades from before it was recorded. */
            beginning_balance?: number;
            /** @description The starting balance plus all closed profit, once this trade closed. */
            ending_balance?: number;
        };
        Portfolio: {
            results: {
                /** @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742 */
                strategy_id: string;
                /** @example Ether pullback */
                strategy_name: string;
                /** @example ETH */
                asset: string;
                status: components["schemas"]["Status"];
                execution_state: components["schemas"]["ExecutionState"];
                /**
                 * Format: date-time
                 * @example 2026-03-09T10:00:00Z
                 */
                last_evaluated_at?: string | null;
                /** @example 1 */
                open_positions_count: number;
                recent_trades: components["schemas"]["Trade"][];
            }[];
            /** @example [] */
            missing: string[];
        };
        /**
         * @example {
         *       "id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-8",
         *       "account_id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "strategy_id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "asset": "ETH",
         *       "open": true,
         *       "entry_price": 3101.5,
         *       "position_size": 1.2,
         *       "cost": 3721.8,
         *       "entry_timestamp": "2026-03-09T06:00:00Z",
         *       "stop_loss_price": 3017.05,
         *       "take_profit_price": 3354.85
         *     }
         */
        Position: {
            id: string;
            account_id: string;
            strategy_id: string;
            asset: string;
            open: boolean;
            entry_price: number;
            position_size: number;
            cost: number;
            /** Format: date-time */
            entry_timestamp: string;
            /** @description Null if it was not recorded. */
            stop_loss_price?: number | null;
            /** @description Null if it was not recorded. */
            take_profit_price?: number | null;
            /** @description Once closed. */
            exit_price?: number;
            /** @description Once closed. */
            exit_reason?: string;
            /**
             * Format: date-time
             * @description Once closed.
             */
            exit_timestamp?: string;
            /** @description Its size times the exit price, once closed. */
            value_at_close?: number;
        };
        PositionPage: {
            positions: components["schemas"]["Position"][];
        };
        /**
         * @example {
         *       "id": "4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742",
         *       "org_id": "0c5a7e31-92bd-4f68-a1c4-6d3e8b0f2a97",
         *       "user_id": "7b1d4f09-3ac8-4e25-b6f7-90c2e5a81d34",
         *       "account_type": "paper",
         *       "cash_balance": 6412.77,
         *       "account_value": 10188.4,
         *       "active": true,
         *       "created_at": "2026-03-02T14:30:00Z"
         *     }
         */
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
            /** @description What is not in open positions. */
            cash_balance: number;
            /** @description With open positions at the last close. */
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
            /** @description A share of the starting balance. */
            min_balance_threshold?: number | null;
            /** @description In the quote currency. */
            min_trade_amount?: number | null;
            /** @description At one time. */
            max_open_positions?: number | null;
            /** @description In a UTC day. */
            max_trades_per_day?: number | null;
            /** @description A share of the account. */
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
            /** @description A share of the starting balance. */
            min_balance_threshold?: number | null;
            /** @description In the quote currency. */
            min_trade_amount?: number | null;
            /** @description At one time. */
            max_open_positions?: number | null;
            /** @description In a UTC day. */
            max_trades_per_day?: number | null;
            /** @description A share of the account. */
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
            /** @description Sets the cash, as the next two do. */
            initial_balance?: number;
            /** @description It always equals the cash. */
            account_value?: number;
            /** @description In the quote currency. */
            cash_balance?: number;
            /** @description A label. */
            active?: boolean;
            /** @description A share of the starting balance. */
            min_balance_threshold?: number | null;
            /** @description In the quote currency. */
            min_trade_amount?: number | null;
            /** @description At one time. */
            max_open_positions?: number | null;
            /** @description In a UTC day. */
            max_trades_per_day?: number | null;
            /** @description A share of the account. */
            max_risk_per_trade?: number | null;
            /** @description Your own, up to 10,000 characters of JSON. */
            risk_params?: {
                [key: string]: unknown;
            } | null;
            /** @description Shown in lists. */
            name?: string | null;
        };
        TradePage: {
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
            interval: components["schemas"]["Timeframe"];
            strategy_id?: string;
            /** @description JSON text with `entry`, and optionally `exit` and `reward_factor`. */
            strategy_json?: string;
            asset?: string;
            lookback_months?: number;
            /** @description A date or an ISO date-time. UTC unless it has an offset. */
            start_date?: string;
            /** @description Likewise. A date includes its whole day. Default now. */
            end_date?: string;
            execution_config?: components["schemas"]["ExecutionConfig"];
            initial_balance?: number;
            min_balance_threshold?: number;
            min_trade_amount?: number;
            max_open_positions?: number;
            max_trades_per_day?: number;
            max_risk_per_trade?: number;
            max_units_per_trade?: number;
            max_trade_amount?: number;
            enable_volatility_adjustment?: boolean;
            volatility_window?: number;
            target_volatility?: number;
            /** @enum {string} */
            volatility_mode?: "stddev" | "atr";
            cooldown_bars?: number;
            cooldown_config?: {
                [key: string]: components["schemas"]["LossLimits"];
            };
            daily_momentum_limit?: number;
            weekly_momentum_limit?: number;
            max_hold_time_hours?: number | null;
            fee_pct?: number;
            slippage_pct?: number;
            /** @description The target's distance over the stop's. */
            reward_factor?: number;
            /** @enum {string} */
            stop_loss_calculation?: "dynamic_atr" | "fixed";
            /** @description The distance of a `fixed` stop. */
            stop_loss_pct?: number;
            atr_period?: number;
            /** @description The stop's distance in ATRs. */
            atr_volatility_factor?: number;
            /** @description Stored; it has no effect. */
            atr_short_weight?: number;
            /** @description Stored; it has no effect. */
            atr_long_weight?: number;
            /** @description Stored; it has no effect. */
            atr_cap_multiplier?: number;
            max_hold_bars?: number;
            exit_on_loss_after_bars?: number;
            exit_on_profit_after_bars?: number;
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
            backtest_id: string;
            /** @constant */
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
            total_return: number;
            irr_annualized: number | null;
            sharpe_ratio: number | null;
            sortino_ratio: number | null;
            calmar_ratio: number | null;
            max_drawdown: number;
            /** @description In bars. */
            max_drawdown_duration: number;
            win_rate: number | null;
            profit_factor: number | null;
            ending_balance: number;
            buy_and_hold_return: number;
            /** @description For lack of cash, or by a limit on size. */
            entries_cut_or_skipped: number;
            /** @description The ending balance less the starting one. */
            net_pnl?: number;
            /** @description The same. */
            total_pnl?: number;
        };
        Backtest: {
            /** @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35 */
            id: string;
            /** @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35 */
            backtest_id: string;
            /** @enum {string} */
            status: "completed" | "queued" | "running" | "failed";
            /**
             * @description Null until it ends.
             * @example true
             */
            success: boolean | null;
            /** @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742 */
            strategy_id: string | null;
            /** @example ETH */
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
            trade_history: components["schemas"]["Trade"][] | null;
            /** @example 1 */
            trade_count: number | null;
            /** @example null */
            error: string | null;
            /** @example null */
            error_message: string | null;
            /** @example 0.04 */
            execution_time_seconds: number | null;
            /**
             * Format: date-time
             * @example 2026-03-02T14:30:00Z
             */
            created_at: string;
            /**
             * Format: date-time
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
            /** @default 1h */
            interval?: components["schemas"]["Timeframe"];
            strategy_ids?: string[];
            strategy_configs?: components["schemas"]["Rules"][];
            /** @description A date or an ISO date-time. UTC unless it has an offset. */
            start_date: string;
            /** @description Likewise. A date includes its whole day. Default now. */
            end_date: string;
            execution_config?: components["schemas"]["ExecutionConfig"];
            initial_balance?: number;
            min_balance_threshold?: number;
            min_trade_amount?: number;
            max_open_positions?: number;
            max_trades_per_day?: number;
            max_risk_per_trade?: number;
            max_units_per_trade?: number;
            max_trade_amount?: number;
            enable_volatility_adjustment?: boolean;
            volatility_window?: number;
            target_volatility?: number;
            /** @enum {string} */
            volatility_mode?: "stddev" | "atr";
            cooldown_bars?: number;
            cooldown_config?: {
                [key: string]: components["schemas"]["LossLimits"];
            };
            daily_momentum_limit?: number;
            weekly_momentum_limit?: number;
            max_hold_time_hours?: number | null;
            fee_pct?: number;
            slippage_pct?: number;
            /** @description The target's distance over the stop's. */
            reward_factor?: number;
            /** @enum {string} */
            stop_loss_calculation?: "dynamic_atr" | "fixed";
            /** @description The distance of a `fixed` stop. */
            stop_loss_pct?: number;
            atr_period?: number;
            /** @description The stop's distance in ATRs. */
            atr_volatility_factor?: number;
            /** @description Stored; it has no effect. */
            atr_short_weight?: number;
            /** @description Stored; it has no effect. */
            atr_long_weight?: number;
            /** @description Stored; it has no effect. */
            atr_cap_multiplier?: number;
            max_hold_bars?: number;
            exit_on_loss_after_bars?: number;
            exit_on_profit_after_bars?: number;
            profit_threshold_pct?: number;
        };
        BulkBacktest: {
            /** @example true */
            success: boolean;
            /** @example 0.06 */
            total_execution_time_seconds: number;
            results: {
                /** @example true */
                success: boolean;
                /** @example 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742 */
                strategy_id: string | null;
                /** @example Ether pullback */
                strategy_name?: string;
                /** @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35 */
                backtest_id?: string;
                data_source?: components["schemas"]["Source"];
                warnings?: components["schemas"]["Warnings"];
                metrics?: components["schemas"]["Metrics"] | null;
                /** @example 21 */
                trade_count?: number | null;
                /** @example null */
                error: string | null;
            }[];
            /**
             * @description The distinct pairs of asset and timeframe that were read.
             * @example 1
             */
            data_fetches?: number;
        };
        BacktestTrades: {
            /** @example true */
            success: boolean;
            /** @example a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35 */
            backtest_id: string;
            /** @example 1 */
            trade_count: number;
            trades: components["schemas"]["Trade"][];
        };
        /**
         * @example {
         *       "risk_management": {
         *         "max_risk_per_trade": 0.01,
         *         "reward_factor": 2
         *       },
         *       "position_limits": {
         *         "initial_balance": 10000,
         *         "max_open_positions": 10
         *       },
         *       "volatility_settings": {
         *         "enable_volatility_adjustment": false
         *       },
         *       "trading_rules": {
         *         "cooldown_bars": 24
         *       },
         *       "time_based_exits": {
         *         "max_hold_bars": 1000
         *       },
         *       "backtest_defaults": {
         *         "slippage_pct": 0.004,
         *         "fee_pct": 0.0085
         *       }
         *     }
         */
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
                     * @description The most matches to give.
                     * @default 5
                     */
                    top_k?: number;
                    /**
                     * @description The least score.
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
                         * @description As sent.
                         * @example 5
                         */
                        top_k: number;
                        /**
                         * @description As sent.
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
                         * @description The distinct pairs of asset and timeframe that were read.
                         * @example 1
                         */
                        data_fetches: number;
                        /**
                         * @description By wall time.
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
                             * @description The last close.
                             * @example 93512.4
                             */
                            current_price: number | null;
                            /**
                             * @description Always null.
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
                             * @description Always null.
                             * @example null
                             */
                            total_market_cap_usd: number | null;
                            /**
                             * @description Always null.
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
