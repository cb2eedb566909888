// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/api/agent/v1/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check health
         * @description Needs no token, and has no envelope.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/whoami": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Describe this token
         * @description Its scopes, allowlists and limits.
         */
        get: operations["whoami"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Log in
         * @description Gives the login token that the admin routes take. Each user is the admin of their own tenant.
         */
        post: operations["logIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/admin/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tokens
         * @description The newest 1,000. The three lists are comma-separated text here.
         */
        get: operations["listTokens"];
        put?: never;
        /**
         * Issue a token
         * @description The token is shown once; only its hash is kept. An agent token cannot call this.
         */
        post: operations["issueToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/admin/tokens/{token_id}": {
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
         * Revoke a token
         * @description Takes effect at once, and can be repeated.
         */
        delete: operations["revokeToken"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/admin/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the audit log
         * @description Every call made with one of the tenant's tokens, refused ones too, newest first.
         */
        get: operations["listAudit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/markets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List markets
         * @description Those that the token may use.
         */
        get: operations["listMarkets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/markets/{market}/symbols": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search symbols
         * @description Best known first, and only those that the token may use.
         */
        get: operations["searchSymbols"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/klines": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get bars
         * @description The latest closed bars, oldest first.
         */
        get: operations["getKlines"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/price": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the latest price
         * @description The close of the finest closed bar, or null if there is none yet.
         */
        get: operations["getPrice"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/backtests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Backtest a script
         * @description The script sets `df['buy']` and `df['sell']`, or `output = {"signal": condition}`. One that cannot be compiled, or that reads the future, is refused with its line and column.
         */
        post: operations["submitBacktest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/experiments/regime/detect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Detect the regime
         * @description Classifies the last 30 bars of the range, and up to five earlier segments of it.
         */
        post: operations["detectRegime"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/experiments/pipeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Compare variants
         * @description Detects the regime, then ranks the baseline, your variants and a small search.
         */
        post: operations["submitPipeline"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/experiments/structured-tune": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Tune parameters
         * @description A grid or random search. It ranks on the first part of the range, and reports on the rest.
         */
        post: operations["submitTune"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/experiments/ai-optimize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Optimize in rounds
         * @description Each round's candidates come from the operator's language model if there is one, and otherwise from a search around the best so far. `method` says which.
         */
        post: operations["submitOptimize"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List jobs
         * @description Newest first.
         */
        get: operations["listJobs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/jobs/{job_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a job
         * @description Once `status` is `succeeded`, `result` holds the outcome.
         */
        get: operations["getJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/jobs/{job_id}/stream": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow a job
         * @description A `snapshot`, `progress` frames, a `ping` after 15 idle seconds, and a `result`. A finished job gives the snapshot and the result at once.
         */
        get: operations["streamJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/strategies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List strategies
         * @description Newest first.
         */
        get: operations["listStrategies"];
        put?: never;
        /**
         * Create a strategy
         * @description It starts stopped.
         */
        post: operations["createStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/strategies/{strategy_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a strategy
         * @description With its configuration and the state of its paper run.
         */
        get: operations["getStrategy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change, start or stop a strategy
         * @description Starting it, or changing what a running one trades, also needs the scope T. Stopping it closes its positions.
         */
        patch: operations["updateStrategy"];
        trace?: never;
    };
    "/api/agent/v1/strategies/{strategy_id}/stop": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stop a strategy
         * @description Closes its paper positions at the latest price. Stopping a stopped strategy changes nothing.
         */
        post: operations["stopStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/runtime/overview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See what is running
         * @description Use it to take stock before starting or stopping anything. Get a strategy by its id for its positions.
         */
        get: operations["getRuntimeOverview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/indicators/authoring-contract": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Learn how to write a script
         * @description Read this before writing a first script. Then check the script with `validate_indicator_code`.
         */
        get: operations["getAuthoringContract"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/indicators/validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check a script
         * @description Compiles the script without saving or running it. A bad script gets 200 too, with `success` false. Backtest a good one next.
         */
        post: operations["validateIndicator"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/indicators/link-config": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Link a configuration to a saved script
         * @description Saves the `indicator_code` in it, unless it has an `indicator_id`. Creating a strategy does the same by itself.
         */
        post: operations["linkIndicatorConfig"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/indicators": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List saved scripts
         * @description Newest first, without their code. Get one by its id to read the code.
         */
        get: operations["listIndicators"];
        put?: never;
        /**
         * Save a script
         * @description Keeps a script for later. A strategy can then name it in `indicator_config.indicator_id`. A script that fails the check gets 400, with the result in `details`.
         */
        post: operations["saveIndicator"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/indicators/{indicator_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a saved script
         * @description Gives its code, which a backtest takes as it is.
         */
        get: operations["getIndicator"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/quick-trade/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Place a paper order
         * @description A market order fills at the latest price. A limit order does too if that price meets its limit, and otherwise waits for it. If both the token and the server allow live trading the answer is 501, since no live venue exists.
         */
        post: operations["placeOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/quick-trade/kill-switch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel every open order
         * @description For the whole tenant, whichever token placed them. Positions and running strategies stay.
         */
        post: operations["killSwitch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/portfolio/paper-orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List paper orders
         * @description The newest 200.
         */
        get: operations["listOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/agent/v1/portfolio/positions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List positions
         * @description What paper orders have left open.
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
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * Format: date-time
         * @description In UTC, by the server's clock, which may be simulated.
         * @example 2026-05-04T14:30:00.000Z
         */
        Time: string;
        Error: {
            /**
             * @description The HTTP status, except that a feed's failure gives 500 and a failed login 0.
             * @example 400
             */
            code: number;
            /**
             * @description What was wrong, for people.
             * @example symbol is required.
             */
            message: string;
            /**
             * @description On login and admin routes.
             * @example symbol is required.
             */
            msg?: string;
            /**
             * @description For a refused script: `cause`, `line` and `column`.
             * @example null
             */
            details: {
                [key: string]: unknown;
            } | null;
            /** @description Whether the same request may succeed later. */
            retriable: boolean;
            /** @description Always null in an error. */
            data: null;
        };
        /**
         * @example {
         *       "name": "researcher",
         *       "scopes": "R,W,B,T",
         *       "markets": "Crypto",
         *       "expires_in_days": 90,
         *       "rate_limit_per_min": 600
         *     }
         */
        NewToken: {
            /**
             * @description What the audit log calls it. Default `agent-` and the Unix time.
             * @example researcher
             */
            name?: string;
            /** @description Of R, W, B, N and T. Default R. C is refused, and other letters are dropped. */
            scopes?: string | string[];
            /** @description Default `*`, which is all. */
            markets?: string | string[];
            /** @description Default `*`, which is all. */
            instruments?: string | string[];
            /**
             * @description False asks for live orders, which get 501 if the server allows live trading.
             * @default true
             */
            paper_only?: boolean;
            /**
             * @description How many requests the token may make in a minute of wall time.
             * @default 60
             */
            rate_limit_per_min?: number;
            /**
             * @description Days from now, by the server's clock. Absent, 0 or less for never.
             * @example 90
             */
            expires_in_days?: number;
        };
        /**
         * @description `Crypto`, `USStock`, `Forex` or `Futures`, in any case.
         * @example Crypto
         */
        Market: string;
        /**
         * @description Where the prices came from.
         * @enum {string}
         */
        Source: "simulated" | "imported" | "feed";
        /**
         * @description A symbol of the market, such as `BTC/USDT` or `AAPL`.
         * @example BTC/USDT
         */
        Symbol: string;
        /**
         * @description The length of one bar.
         * @enum {string}
         */
        Timeframe: "1D" | "1m" | "5m" | "15m" | "30m" | "1H" | "4H" | "1W";
        Kline: {
            /**
             * @description When the bar opens, in Unix seconds.
             * @example 1777852800
             */
            time: number;
            /**
             * @description The first price, in the quote currency.
             * @example 63980
             */
            open: number;
            /**
             * @description The highest price, in the quote currency.
             * @example 64520.5
             */
            high: number;
            /**
             * @description The lowest price, in the quote currency.
             * @example 63710
             */
            low: number;
            /**
             * @description The last price, in the quote currency.
             * @example 64210.5
             */
            close: number;
            /**
             * @description What traded, in units of the asset, or as an imported file gave it.
             * @example 18250.4
             */
            volume: number;
        };
        /**
         * @description A pandas-style script. It is compiled, never executed.
         * @example fast = SMA(close, params.get('fast', 10))
         *     slow = SMA(close, 30)
         *     df['buy'] = CROSSOVER(fast, slow)
         *     df['sell'] = CROSSUNDER(fast, slow)
         */
        Code: string;
        /**
         * @description `YYYY-MM-DD`, with an optional time; UTC unless it has an offset. An end is included.
         * @example 2024-01-01
         */
        Day: string;
        /**
         * @description The sides on which the script may open positions.
         * @enum {string}
         */
        Direction: "long" | "short" | "both";
        /** @description The value of one parameter. */
        Setting: number | string | boolean;
        /**
         * @description The script's `params`.
         * @example {
         *       "fast": 10
         *     }
         */
        Params: {
            [key: string]: components["schemas"]["Setting"];
        };
        ScaleRule: {
            /** @description The rule also needs `stepPct` and `sizePct`. */
            enabled?: boolean;
            /**
             * @description The move that sets it off, as a fraction of the price. It is divided by the leverage.
             * @example 0.02
             */
            stepPct?: number;
            /**
             * @description The fraction of equity to add, or of the position to close.
             * @example 0.25
             */
            sizePct?: number;
            /**
             * @description How many times it may act on one position. Default 100.
             * @example 2
             */
            maxTimes?: number;
        };
        /** @description Fractions, so 0.05 is 5%. Price distances are divided by the leverage. An `entryPct` above 1 is a percentage. */
        StrategyConfig: {
            /** @description Exits that protect each entry. */
            risk?: {
                /**
                 * @description The loss that closes a position, as a fraction of its margin. At 2× leverage, 0.1 is a 5% move.
                 * @example 0.05
                 */
                stopLossPct?: number;
                /**
                 * @description The gain that closes a position, as a fraction of its margin.
                 * @example 0.1
                 */
                takeProfitPct?: number;
                /** @description A stop that follows the best price. It takes the target's place. */
                trailing?: {
                    /** @description It also needs `pct`. */
                    enabled?: boolean;
                    /**
                     * @description How far behind the best price it stays, as a fraction. It is divided by the leverage.
                     * @example 0.03
                     */
                    pct?: number;
                    /**
                     * @description The gain at which it starts to follow, as a fraction of the margin.
                     * @example 0.02
                     */
                    activationPct?: number;
                };
            };
            /** @description The size of an entry. */
            position?: {
                /**
                 * @description The fraction of equity that an entry puts up, or above 1 a percentage. Default all of it.
                 * @example 1
                 */
                entryPct?: number;
            };
            /** @description When a signal fills. */
            execution?: {
                /**
                 * @description `same_bar_close`, `current_bar_close` and `close` also mean `bar_close`.
                 * @enum {string}
                 */
                signalTiming?: "next_bar_open" | "bar_close";
            };
            /** @description Rules that add to an open position, or close part of it. */
            scale?: {
                /** @description Adds as the price moves in the position's favour. */
                trendAdd?: components["schemas"]["ScaleRule"];
                /** @description Adds as the price moves against it. */
                dcaAdd?: components["schemas"]["ScaleRule"];
                /** @description Closes part as the price moves in its favour. */
                trendReduce?: components["schemas"]["ScaleRule"];
                /** @description Closes part as the price moves against it. */
                adverseReduce?: components["schemas"]["ScaleRule"];
            };
        };
        /**
         * @description Each field may also be spelt in camel case; `indicator_code` is `code`, and `params` is `indicator_params`.
         * @example {
         *       "code": "fast = SMA(close, params.get('fast', 10))\nslow = SMA(close, 30)\ndf['buy'] = CROSSOVER(fast, slow)\ndf['sell'] = CROSSUNDER(fast, slow)\n",
         *       "market": "Crypto",
         *       "symbol": "BTC/USDT",
         *       "timeframe": "1D",
         *       "start_date": "2024-01-01",
         *       "end_date": "2025-06-30"
         *     }
         */
        BacktestRequest: {
            code: components["schemas"]["Code"];
            market?: components["schemas"]["Market"];
            symbol: components["schemas"]["Symbol"];
            timeframe?: components["schemas"]["Timeframe"];
            start_date: components["schemas"]["Day"];
            end_date: components["schemas"]["Day"];
            /**
             * @description The starting cash, in USD, or in the quote currency if that has no dollar rate. Default 10,000.
             * @example 10000
             */
            initial_capital?: number;
            /**
             * @description The fee, as a fraction of each fill's value. Default 0.001.
             * @example 0.001
             */
            commission?: number;
            /**
             * @description How far each fill moves against the trade, as a fraction of the price. Default 0, or 0.0005 with `strict_mode`.
             * @example 0
             */
            slippage?: number;
            /**
             * @description A position's value as a multiple of the cash that it puts up.
             * @example 1
             */
            leverage?: number;
            trade_direction?: components["schemas"]["Direction"];
            indicator_params?: components["schemas"]["Params"];
            strategy_config?: components["schemas"]["StrategyConfig"];
            /** @description Also `strictMode`. True fills at the next open and false at the signal's close, whatever `signalTiming` says. When it is sent, `slippage` is 0.0005 by default. */
            strict_mode?: boolean;
            /**
             * @description Has no effect, since a symbol has one source of prices.
             * @enum {string}
             */
            market_type?: "spot" | "swap";
            /**
             * @description Has no effect, since a symbol has one source of prices.
             * @example binance
             */
            exchange_id?: string;
        };
        /**
         * @description The job's id, 32 hexadecimal digits.
         * @example 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f
         */
        JobId: string;
        /**
         * @description Final once it is `succeeded`, `failed` or `cancelled`.
         * @enum {string}
         */
        JobStatus: "queued" | "running" | "succeeded" | "failed" | "cancelled";
        /**
         * @description Which route queued the job.
         * @enum {string}
         */
        JobKind: "backtest" | "experiment_pipeline" | "structured_tune" | "ai_optimize";
        Submission: {
            /**
             * @description 0 on success.
             * @constant
             */
            code: 0;
            /**
             * @description A word or two on the outcome, for people.
             * @example queued
             */
            message: string;
            /** @description The same as `data.job_id`. */
            job_id: components["schemas"]["JobId"];
            /** @description The same as `data.status`. */
            status: components["schemas"]["JobStatus"];
            /** @description The job to poll or stream. */
            data: {
                job_id: components["schemas"]["JobId"];
                status: components["schemas"]["JobStatus"];
                kind: components["schemas"]["JobKind"];
                /** @description When the job was queued. */
                created_at: components["schemas"]["Time"];
                /** @description True if the `Idempotency-Key` had been used, so that this is the earlier job. */
                duplicate?: boolean;
            };
        };
        /**
         * @description Snake case works too.
         * @example {
         *       "market": "Crypto",
         *       "symbol": "BTC/USDT",
         *       "timeframe": "1D",
         *       "startDate": "2024-01-01",
         *       "endDate": "2025-06-30"
         *     }
         */
        RegimeRequest: {
            market?: components["schemas"]["Market"];
            symbol: components["schemas"]["Symbol"];
            timeframe?: components["schemas"]["Timeframe"];
            startDate: components["schemas"]["Day"];
            endDate: components["schemas"]["Day"];
        };
        Regime: {
            /**
             * @description Of the rules that classify.
             * @example 1
             */
            version: string;
            /**
             * @description `Crypto`, `USStock`, `Forex` or `Futures`.
             * @example Crypto
             */
            market: string;
            /**
             * @description In the market's own spelling.
             * @example BTC/USDT
             */
            symbol: string;
            timeframe: components["schemas"]["Timeframe"];
            source: components["schemas"]["Source"];
            /**
             * @description The first regime whose test the features pass.
             * @enum {string}
             */
            regime: "bull_trend" | "bear_trend" | "high_volatility" | "range_compression" | "transition";
            /**
             * @description The regime's name, for people.
             * @example Bull Trend
             */
            label: string;
            /**
             * @description From 0.5 to 1, as the features go from the regime's threshold to far inside it.
             * @example 0.72
             */
            confidence: number;
            /** @description What was measured on the last 30 bars. */
            features: {
                /**
                 * @description From the first close to the last, in percent.
                 * @example 14.2
                 */
                priceChangePct: number;
                /**
                 * @description The distance between the 10- and 30-bar EMAs, in percent of the last close.
                 * @example 2.1
                 */
                emaGapPct: number;
                /**
                 * @description The deviation of bar returns times √30, in percent.
                 * @example 3.2
                 */
                realizedVolPct: number;
                /**
                 * @description The mean true range of 14 bars, in percent of the last close.
                 * @example 2.4
                 */
                atrPct: number;
                /**
                 * @description The net move as a fraction of the sum of all moves. 1 is a straight line.
                 * @example 0.61
                 */
                directionalEfficiency: number;
                /**
                 * @description The last bar's volume as a multiple of the mean.
                 * @example 1.1
                 */
                volumeRatio: number;
            };
            /** @description Kinds of strategy that tend to suit the regime. */
            strategyFamilies: string[];
            /** @description The range in up to five equal parts, oldest first, each read on its last 30 bars. */
            segments: {
                /** @description When the first of those 30 bars opens. */
                startTime: components["schemas"]["Time"];
                /** @description When the last of them opens. */
                endTime: components["schemas"]["Time"];
                /**
                 * @description The first regime whose test the features pass.
                 * @enum {string}
                 */
                regime: "bull_trend" | "bear_trend" | "high_volatility" | "range_compression" | "transition";
                /**
                 * @description The regime's name, for people.
                 * @example Bull Trend
                 */
                label: string;
                /**
                 * @description From 0.5 to 1, as the features go from the regime's threshold to far inside it.
                 * @example 0.72
                 */
                confidence: number;
                /** @description What was measured on the last 30 bars. */
                features: {
                    /**
                     * @description From the first close to the last, in percent.
                     * @example 14.2
                     */
                    priceChangePct: number;
                    /**
                     * @description The distance between the 10- and 30-bar EMAs, in percent of the last close.
                     * @example 2.1
                     */
                    emaGapPct: number;
                    /**
                     * @description The deviation of bar returns times √30, in percent.
                     * @example 3.2
                     */
                    realizedVolPct: number;
                    /**
                     * @description The mean true range of 14 bars, in percent of the last close.
                     * @example 2.4
                     */
                    atrPct: number;
                    /**
                     * @description The net move as a fraction of the sum of all moves. 1 is a straight line.
                     * @example 0.61
                     */
                    directionalEfficiency: number;
                    /**
                     * @description The last bar's volume as a multiple of the mean.
                     * @example 1.1
                     */
                    volumeRatio: number;
                };
            }[];
        };
        /** @description These fields may also stand at the top level, or be in snake case; `code` is `indicatorCode`. */
        ExperimentBase: {
            indicatorCode: components["schemas"]["Code"];
            market?: components["schemas"]["Market"];
            symbol: components["schemas"]["Symbol"];
            timeframe?: components["schemas"]["Timeframe"];
            startDate: components["schemas"]["Day"];
            endDate: components["schemas"]["Day"];
            /**
             * @description The starting cash, in USD, or in the quote currency if that has no dollar rate.
             * @example 10000
             */
            initialCapital?: number;
            /**
             * @description The fee, as a fraction of each fill's value. Default 0.
             * @example 0
             */
            commission?: number;
            /**
             * @description How far each fill moves against the trade, as a fraction of the price.
             * @example 0
             */
            slippage?: number;
            /**
             * @description A position's value as a multiple of the cash that it puts up.
             * @example 1
             */
            leverage?: number;
            tradeDirection?: components["schemas"]["Direction"];
            indicatorParams?: components["schemas"]["Params"];
            strategyConfig?: components["schemas"]["StrategyConfig"];
            /** @description True fills at the next open and false at the signal's close, whatever `signalTiming` says. */
            strictMode?: boolean;
            /**
             * @description Has no effect, since a symbol has one source of prices.
             * @enum {string}
             */
            marketType?: "spot" | "swap";
            /**
             * @description Has no effect, since a symbol has one source of prices.
             * @example binance
             */
            exchangeId?: string;
        };
        /**
         * @example {
         *       "base": {
         *         "indicatorCode": "fast = SMA(close, params.get('fast', 10))\nslow = SMA(close, 30)\ndf['buy'] = CROSSOVER(fast, slow)\ndf['sell'] = CROSSUNDER(fast, slow)\n",
         *         "market": "Crypto",
         *         "symbol": "BTC/USDT",
         *         "timeframe": "1D",
         *         "startDate": "2024-01-01",
         *         "endDate": "2025-06-30"
         *       },
         *       "parameterSpace": {
         *         "indicator_params.fast": {
         *           "min": 5,
         *           "max": 20,
         *           "step": 5
         *         }
         *       }
         *     }
         */
        ExperimentRequest: {
            base: components["schemas"]["ExperimentBase"];
            /** @description Values to try, by path, such as `indicator_params.fast`, `strategyConfig.risk.stopLossPct` or `leverage`. Required for a tune; otherwise it is taken from the script's parameters. */
            parameterSpace?: {
                [key: string]: components["schemas"]["Setting"][] | {
                    /**
                     * @description The first value, in the setting's own unit.
                     * @example 5
                     */
                    min: number;
                    /**
                     * @description No value is above this, in the setting's own unit.
                     * @example 20
                     */
                    max: number;
                    /**
                     * @description The gap between values, in the setting's own unit.
                     * @example 5
                     */
                    step: number;
                };
            };
            /** @description How a tune or a pipeline picks from `parameterSpace`. */
            evolution?: {
                /**
                 * @description `grid`, the default, spreads evenly over the space. `random` draws from it.
                 * @enum {string}
                 */
                method?: "grid" | "random";
                /**
                 * @description How many candidates to pick, at most. Default 48 for a tune, 12 for a pipeline.
                 * @example 48
                 */
                maxVariants?: number;
            };
            /**
             * @description How many candidates to draw at random. It overrides `evolution`.
             * @example 20
             */
            randomTrials?: number;
            /** @description Your own candidates, run beside those that the search picks. */
            variants?: {
                /**
                 * @description What the ranking calls it. Default `variant_1` and so on.
                 * @example tight stop
                 */
                name?: string;
                /**
                 * @description By dotted path, or nested.
                 * @example {
                 *       "leverage": 2
                 *     }
                 */
                overrides: {
                    [key: string]: unknown;
                };
            }[];
            /** @description Default true. */
            includeBaseline?: boolean;
            /**
             * @description The last fraction of the bars, which the search never sees. Default 0.3.
             * @example 0.3
             */
            holdoutFraction?: number;
            /**
             * @description Has no unit. The same seed draws the same variants. Default 1.
             * @example 1
             */
            seed?: number;
            /**
             * @description For ai-optimize, the largest number of rounds. Default 3.
             * @example 3
             */
            maxRounds?: number;
            /**
             * @description For ai-optimize, how many candidates a round tries. Default 5.
             * @example 5
             */
            candidatesPerRound?: number;
            /**
             * @description For ai-optimize, the score from 0 to 100 that ends the search. Default 82.
             * @example 82
             */
            earlyStopScore?: number;
        };
        JobSummary: {
            job_id: components["schemas"]["JobId"];
            kind: components["schemas"]["JobKind"];
            status: components["schemas"]["JobStatus"];
            /** @description When the job was queued. */
            created_at: components["schemas"]["Time"];
            /** @description When a worker first took it. Null while it is queued. */
            started_at: components["schemas"]["Time"] | null;
            /** @description When it ended. Null until then. */
            finished_at: components["schemas"]["Time"] | null;
        };
        /**
         * @description The vendor's annualised Sharpe ratio. It counts 24 hours of bars in a day, so it is too high on intraday stock bars.
         * @example 0.84
         */
        SharpeRatio: number;
        /**
         * @description The Sharpe ratio, annualised by the bars that a year really holds, with no risk-free rate. Experiments are scored on it.
         * @example 0.91
         */
        TrueSharpeRatio: number;
        BacktestResult: {
            /**
             * @description The gain on the starting cash, in percent.
             * @example 12.4
             */
            totalReturn: number;
            /**
             * @description Percent; the total over years of 365 days, not compounded.
             * @example 8.3
             */
            annualReturn: number;
            /**
             * @description The deepest fall from a peak of equity, in percent, negative.
             * @example -9.1
             */
            maxDrawdown: number;
            sharpeRatio: components["schemas"]["SharpeRatio"];
            trueSharpeRatio?: components["schemas"]["TrueSharpeRatio"];
            /**
             * @description The percentage of `totalTrades` that made a profit.
             * @example 45.45
             */
            winRate: number;
            /**
             * @description The ratio of money won to money lost. With no losses, the sum of wins.
             * @example 1.62
             */
            profitFactor: number;
            /**
             * @description How many closing fills made a profit or a loss.
             * @example 11
             */
            totalTrades: number;
            /**
             * @description Final equity less starting cash, in USD, or in the quote currency if that has no dollar rate.
             * @example 1240
             */
            totalProfit: number;
            /**
             * @description All fees paid, in USD, or in the quote currency if that has no dollar rate.
             * @example 231.5
             */
            totalCommission: number;
            source: components["schemas"]["Source"];
            /** @description Evenly spaced bars, always with the first and the last; at most about 1,000. */
            equityCurve: {
                /**
                 * @description When the bar opens, as `YYYY-MM-DD HH:MM` in UTC.
                 * @example 2024-01-01 00:00
                 */
                time: string;
                /**
                 * @description Equity at the bar's close, in USD, or in the quote currency if that has no dollar rate.
                 * @example 10000
                 */
                value: number;
            }[];
            /** @description One row for each fill; the latest 20,000. */
            trades: {
                /**
                 * @description The open of the bar that held the fill, as `YYYY-MM-DD HH:MM` in UTC.
                 * @example 2024-02-09 00:00
                 */
                time: string;
                /**
                 * @description The action and side, as in `open_long` or `close_short`, then `_stop`, `_profit` or `_trailing` for a protective exit. Or `liquidation`.
                 * @example open_long
                 */
                type: string;
                /**
                 * @description The fill's price, in the quote currency.
                 * @example 45310.5
                 */
                price: number;
                /**
                 * @description The fill's size, in units of the asset.
                 * @example 0.2204
                 */
                amount: number;
                /**
                 * @description 0 for an entry. For an exit, net of both fees, in USD, or in the quote currency if that has no dollar rate.
                 * @example 0
                 */
                profit: number;
                /**
                 * @description Starting cash plus closed profit less fees paid, after this fill, in USD, or in the quote currency if that has no dollar rate.
                 * @example 9990.01
                 */
                balance: number;
            }[];
            /** @description How signals became fills. */
            executionAssumptions: {
                /**
                 * @description `next_bar_open` or `bar_close`, as set in `strategy_config`.
                 * @example next_bar_open
                 */
                signalTiming: string;
                /**
                 * @description The same as `signalTiming`.
                 * @example next_bar_open
                 */
                signalTimingRaw: string;
                /**
                 * @description The price of the bar at which a signal fills.
                 * @enum {string}
                 */
                defaultFillPrice: "open" | "close";
                /**
                 * @description There is only one mode.
                 * @enum {string}
                 */
                simulationMode: "standard";
                /** @description The bars on which signals are read. */
                strategyTimeframe: components["schemas"]["Timeframe"];
                /** @description The bars on which orders fill, which are the same. */
                executionTimeframe: components["schemas"]["Timeframe"];
                /**
                 * @description Names the simulator.
                 * @example tradefloor-1
                 */
                engineVersion: string;
                /** @description Always false: fills are never worked out on a finer timeframe. */
                mtfRequested: boolean;
                /** @description Always false: fills are never worked out on a finer timeframe. */
                mtfActive: boolean;
            };
            /** @description What may make the result mislead, such as missing bars or entries skipped for lack of cash. */
            warnings: string[];
        };
        /**
         * @description Values by dotted path.
         * @example {
         *       "indicator_params.fast": 12
         *     }
         */
        Overrides: {
            [key: string]: components["schemas"]["Setting"];
        };
        /** @description The settings that a candidate ran with. */
        Snapshot: {
            /**
             * @description The starting cash, in USD, or in the quote currency if that has no dollar rate.
             * @example 10000
             */
            initialCapital: number;
            /**
             * @description The fee, as a fraction of each fill's value.
             * @example 0
             */
            commission: number;
            /**
             * @description How far each fill moves against the trade, as a fraction of the price.
             * @example 0
             */
            slippage: number;
            /**
             * @description A position's value as a multiple of the cash that it puts up.
             * @example 1
             */
            leverage: number;
            tradeDirection: components["schemas"]["Direction"];
            indicatorParams: components["schemas"]["Params"];
            strategyConfig: components["schemas"]["StrategyConfig"];
        };
        Score: {
            /**
             * @description The weighted sum of `components`, from 0 to 100. It is 0 without trades.
             * @example 61.5
             */
            overallScore: number;
            /**
             * @description A to D start at 85, 72, 60 and 45.
             * @enum {string}
             */
            grade: "C" | "A" | "B" | "D" | "E";
            /** @description The parts of the score. */
            components: {
                /**
                 * @description From 0 to 100, and 50 for no return. It weighs 30%.
                 * @example 62
                 */
                returnScore: number;
                /**
                 * @description From 0 to 100 as `trueSharpeRatio` goes from −1 to 3. It weighs 25%.
                 * @example 46
                 */
                sharpeScore: number;
                /**
                 * @description From 0 to 100 as the drawdown goes from −50% to none. It weighs 20%.
                 * @example 82
                 */
                drawdownScore: number;
                /**
                 * @description From 0 to 100 as the profit factor goes from 0.5 to 2.5. It weighs 10%.
                 * @example 56
                 */
                profitFactorScore: number;
                /**
                 * @description The win rate in percent. It weighs 5%.
                 * @example 45
                 */
                winRateScore: number;
                /**
                 * @description From 0 to 100 as trades go from none to 30. It weighs 10%.
                 * @example 37
                 */
                sampleScore: number;
            };
            /** @description The main figures behind the score. */
            summary: {
                /**
                 * @description The gain on the starting cash, in percent.
                 * @example 12.4
                 */
                totalReturn: number;
                /**
                 * @description The deepest fall from a peak of equity, in percent, negative.
                 * @example -9.1
                 */
                maxDrawdown: number;
                /**
                 * @description How many closing fills made a profit or a loss.
                 * @example 11
                 */
                totalTrades: number;
            };
        };
        Figures: {
            /**
             * @description The gain on the starting cash, in percent.
             * @example 12.4
             */
            totalReturn: number;
            /**
             * @description Percent; the total over years of 365 days, not compounded.
             * @example 8.3
             */
            annualReturn: number;
            /**
             * @description The deepest fall from a peak of equity, in percent, negative.
             * @example -9.1
             */
            maxDrawdown: number;
            sharpeRatio: components["schemas"]["SharpeRatio"];
            trueSharpeRatio?: components["schemas"]["TrueSharpeRatio"];
            /**
             * @description The percentage of `totalTrades` that made a profit.
             * @example 45.45
             */
            winRate: number;
            /**
             * @description The ratio of money won to money lost. With no losses, the sum of wins.
             * @example 1.62
             */
            profitFactor: number;
            /**
             * @description How many closing fills made a profit or a loss.
             * @example 11
             */
            totalTrades: number;
            /**
             * @description Final equity less starting cash, in USD, or in the quote currency if that has no dollar rate.
             * @example 1240
             */
            totalProfit: number;
            /**
             * @description All fees paid, in USD, or in the quote currency if that has no dollar rate.
             * @example 231.5
             */
            totalCommission: number;
        };
        ExperimentResult: {
            /**
             * @description `model` if a language model proposed the candidates of any round.
             * @enum {string}
             */
            method: "grid" | "random" | "search" | "model";
            source: components["schemas"]["Source"];
            /** @description Of the training bars. Null if there are fewer than 30. */
            regime: components["schemas"]["Regime"] | null;
            /** @description What the regime suggests. */
            generatorHints: {
                /** @description The regime's `strategyFamilies`. */
                preferredFamilies: string[];
            };
            /** @description What ran, and on which bars. */
            experiment: {
                /**
                 * @description How many candidates were tried.
                 * @example 5
                 */
                variantCount: number;
                /**
                 * @description How many of them ran and were scored.
                 * @example 5
                 */
                rankedCount: number;
                /**
                 * @description How many of them could not run.
                 * @example 0
                 */
                refusedCount: number;
                /** @description The bars that decide the ranking. */
                training: {
                    /** @description When the first bar opens. */
                    from: components["schemas"]["Time"];
                    /** @description When the last bar closes. */
                    to: components["schemas"]["Time"];
                    /**
                     * @description How many bars it holds.
                     * @example 380
                     */
                    bars: number;
                };
                /** @description The later bars, which the search never sees. */
                holdout: {
                    /** @description When the first bar opens. */
                    from: components["schemas"]["Time"];
                    /** @description When the last bar closes. */
                    to: components["schemas"]["Time"];
                    /**
                     * @description How many bars it holds.
                     * @example 380
                     */
                    bars: number;
                };
            };
            /** @description The best 1,000. */
            rankedStrategies: {
                /**
                 * @description Counted from 1, the best.
                 * @example 1
                 */
                rank: number;
                /**
                 * @description The candidate's name, which is yours or its method and number.
                 * @example grid_12
                 */
                name: string;
                /**
                 * @description What proposed the candidate. `variant` is one of your own.
                 * @enum {string}
                 */
                source: "baseline" | "variant" | "grid" | "random" | "model" | "search";
                overrides: components["schemas"]["Overrides"];
                snapshot: components["schemas"]["Snapshot"];
                /** @description On the training bars. It decides the rank. */
                score: components["schemas"]["Score"];
                /** @description On the held-out bars. */
                oosScore: components["schemas"]["Score"];
                /** @description On the training bars. */
                result: components["schemas"]["Figures"];
                /** @description On the held-out bars. */
                oosResult: components["schemas"]["Figures"];
            }[];
            /** @description The candidate that ranks first. */
            bestStrategyOutput: {
                /**
                 * @description The candidate's name, which is yours or its method and number.
                 * @example grid_12
                 */
                name: string;
                /**
                 * @description What proposed the candidate. `variant` is one of your own.
                 * @enum {string}
                 */
                source: "baseline" | "variant" | "grid" | "random" | "model" | "search";
                overrides: components["schemas"]["Overrides"];
                snapshot: components["schemas"]["Snapshot"];
                /** @description On the training bars. It decides the rank. */
                score: components["schemas"]["Score"];
                /** @description On the held-out bars. */
                oosScore: components["schemas"]["Score"];
                /** @description On the held-out bars. */
                summary: components["schemas"]["Figures"];
            };
            /** @description The parameters that the script reads. */
            indicatorParams: {
                /**
                 * @description Its key in `params`.
                 * @example fast
                 */
                name: string;
                default: components["schemas"]["Setting"] | null;
            }[];
            /** @description One for a tune or a pipeline, and up to `maxRounds` for ai-optimize. */
            rounds: {
                /**
                 * @description The round, counted from 1.
                 * @example 1
                 */
                round: number;
                /**
                 * @description What proposed the round's candidates.
                 * @enum {string}
                 */
                method: "grid" | "random" | "search" | "model";
                /**
                 * @description The round's highest score, from 0 to 100. Null if none of its candidates ran.
                 * @example 61.5
                 */
                bestScore: number | null;
                /**
                 * @description The highest score of all rounds so far, from 0 to 100.
                 * @example 61.5
                 */
                globalBestScore: number;
                /**
                 * @description How many candidates the round tried.
                 * @example 5
                 */
                candidateCount: number;
                /**
                 * @description How long the round took, in seconds of wall time.
                 * @example 0.2
                 */
                elapsed: number;
                /**
                 * @description Why the model's proposals were not used. Otherwise null.
                 * @example null
                 */
                error: string | null;
            }[];
            /** @description The first 20 candidates that could not run. */
            refused: {
                /**
                 * @description The candidate's name, which is yours or its method and number.
                 * @example grid_1
                 */
                name: string;
                /**
                 * @description Why it could not run.
                 * @example Line 1, column 8: window is 0.
                 */
                error: string;
            }[];
            /** @description Present only when a feed gave fewer bars than were asked for. */
            warnings?: string[];
        };
        Progress: {
            /**
             * @description The job's status when it reported this.
             * @enum {string}
             */
            phase: "running" | "succeeded" | "failed" | "cancelled";
            /**
             * @description When it was sent, in Unix seconds of wall time. A seeded world uses the server's clock.
             * @example 1777905000.25
             */
            ts: number;
            /** @description True once the job has ended. */
            terminal?: boolean;
            /**
             * @description Why the job failed or was cancelled.
             * @example The job was cancelled.
             */
            error?: string;
            /**
             * @description The step that an experiment has reached.
             * @enum {string}
             */
            event?: "regime" | "round_start" | "candidate_backtest" | "round_done";
            /**
             * @description The fraction of a backtest that is done, from 0 to 1.
             * @example 0.5
             */
            fraction?: number;
            /**
             * @description With the event `regime`, that of the training bars.
             * @example bull_trend
             */
            regime?: string;
            /**
             * @description The round, counted from 1.
             * @example 1
             */
            round?: number;
            /**
             * @description How many of the round's candidates have run.
             * @example 24
             */
            completed?: number;
            /**
             * @description How many candidates the round has.
             * @example 48
             */
            total?: number;
            /**
             * @description The round's highest score, from 0 to 100. Null if none of its candidates ran.
             * @example 61.5
             */
            bestScore?: number | null;
            /**
             * @description The highest score of all rounds so far, from 0 to 100.
             * @example 61.5
             */
            globalBestScore?: number;
        };
        Job: {
            job_id: components["schemas"]["JobId"];
            kind: components["schemas"]["JobKind"];
            status: components["schemas"]["JobStatus"];
            /** @description When the job was queued. */
            created_at: components["schemas"]["Time"];
            /** @description When a worker first took it. Null while it is queued. */
            started_at: components["schemas"]["Time"] | null;
            /** @description When it ended. Null until then. */
            finished_at: components["schemas"]["Time"] | null;
            /**
             * @description The id of the user who owns the token.
             * @example 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80
             */
            user_id: string;
            /**
             * @description The id of the token that submitted it.
             * @example 3
             */
            agent_token_id: number;
            /** @description The body that was submitted, in the contract's spelling. */
            request: components["schemas"]["BacktestRequest"] | components["schemas"]["ExperimentRequest"];
            /** @description Null until the job has succeeded. */
            result: components["schemas"]["BacktestResult"] | components["schemas"]["ExperimentResult"] | null;
            /**
             * @description Why the job failed or was cancelled. Otherwise null.
             * @example null
             */
            error: string | null;
            /** @description The latest progress event. Null before the first. */
            progress: components["schemas"]["Progress"] | null;
        };
        /** @description One server-sent event. */
        JobFrame: {
            /**
             * @description The frame's `event:` line, which says what `data` holds.
             * @enum {string}
             */
            event: "snapshot";
            /** @description The frame's `data:` line, as JSON. */
            data: components["schemas"]["Job"];
        } | {
            /**
             * @description The frame's `event:` line, which says what `data` holds.
             * @enum {string}
             */
            event: "progress";
            /**
             * @description The frame's `id:` line, the same as `seq`. Send it as `Last-Event-ID` to resume.
             * @example 1
             */
            id: number;
            /** @description The frame's `data:` line, as JSON. */
            data: {
                /**
                 * @description The event's sequence number within the job.
                 * @example 1
                 */
                seq: number;
                /**
                 * @description When it was sent, in Unix seconds of wall time. A seeded world uses the server's clock.
                 * @example 1777905000.25
                 */
                ts: number;
                /** @description What the job reported. */
                data: components["schemas"]["Progress"];
                /** @description True on the last progress frame. */
                terminal: boolean;
            };
        } | {
            /**
             * @description The frame's `event:` line, which says what `data` holds.
             * @enum {string}
             */
            event: "ping";
            /** @description The frame's `data:` line, as JSON. */
            data: {
                /**
                 * @description When it was sent, in Unix seconds of wall time. A seeded world uses the server's clock.
                 * @example 1777905000.25
                 */
                ts: number;
            };
        } | {
            /**
             * @description The frame's `event:` line, which says what `data` holds.
             * @enum {string}
             */
            event: "result";
            /** @description The frame's `data:` line, as JSON. */
            data: {
                job_id: components["schemas"]["JobId"];
                status: components["schemas"]["JobStatus"];
                /** @description Null until the job has succeeded. */
                result: components["schemas"]["BacktestResult"] | components["schemas"]["ExperimentResult"] | null;
                /**
                 * @description Why the job failed or was cancelled. Otherwise null.
                 * @example null
                 */
                error: string | null;
            };
        };
        Strategy: {
            /**
             * @description The strategy's id.
             * @example 7
             */
            id: number;
            /**
             * @description What lists and the journal call it.
             * @example Trend follower
             */
            strategy_name: string;
            /**
             * @description As it was sent. It has no effect.
             * @example IndicatorStrategy
             */
            strategy_type: string;
            /**
             * @description The market of its symbol.
             * @example Crypto
             */
            market_category: string;
            /**
             * @description In the market's own spelling. Null until one is set.
             * @example BTC/USDT
             */
            symbol: string | null;
            timeframe: components["schemas"]["Timeframe"];
            /**
             * @description A running strategy trades on paper as the clock moves.
             * @enum {string}
             */
            status: "stopped" | "running";
            /**
             * @description What each run begins with, in USD, or in the quote currency if that has no dollar rate.
             * @example 1000
             */
            initial_capital: number;
            /**
             * @description A position's value as a multiple of the cash that it puts up.
             * @example 1
             */
            leverage: number;
            /**
             * @description As it was sent. It has no effect.
             * @example swap
             */
            market_type: string;
            /**
             * @description As it was sent. It has no effect.
             * @example signal
             */
            strategy_mode: string;
            /**
             * @description As it was sent. Every strategy trades on paper.
             * @example signal
             */
            execution_mode: string;
            /** @description When it was made. */
            created_at: components["schemas"]["Time"];
            /** @description When it was last changed, started or stopped. */
            updated_at: components["schemas"]["Time"];
        };
        TradingConfig: {
            symbol?: components["schemas"]["Symbol"];
            timeframe?: components["schemas"]["Timeframe"];
            /**
             * @description What each run begins with, in USD, or in the quote currency if that has no dollar rate. Default 1,000.
             * @example 10000
             */
            initial_capital?: number;
            /**
             * @description A position's value as a multiple of the cash that it puts up.
             * @example 1
             */
            leverage?: number;
            /**
             * @description Stored, with no effect.
             * @example swap
             */
            market_type?: string;
            /**
             * @description The fee, as a fraction of each fill's value. Default 0.001.
             * @example 0.001
             */
            commission?: number;
            /**
             * @description How far each fill moves against the trade, as a fraction of the price.
             * @example 0
             */
            slippage?: number;
            trade_direction?: components["schemas"]["Direction"];
            indicator_params?: components["schemas"]["Params"];
            strategy_config?: components["schemas"]["StrategyConfig"];
        };
        /**
         * @example {
         *       "strategy_name": "Trend follower",
         *       "strategy_code": "fast = SMA(close, params.get('fast', 10))\nslow = SMA(close, 30)\ndf['buy'] = CROSSOVER(fast, slow)\ndf['sell'] = CROSSUNDER(fast, slow)\n",
         *       "trading_config": {
         *         "symbol": "BTC/USDT",
         *         "timeframe": "4H"
         *       }
         *     }
         */
        NewStrategy: {
            /**
             * @description What lists and the journal call it.
             * @example Trend follower
             */
            strategy_name: string;
            /**
             * @description Stored, with no effect.
             * @example IndicatorStrategy
             */
            strategy_type?: string;
            market_category?: components["schemas"]["Market"];
            /**
             * @description Stored only. Every strategy trades on paper.
             * @example signal
             */
            execution_mode?: string;
            /**
             * @description Stored, with no effect.
             * @example signal
             */
            strategy_mode?: string;
            /**
             * @description A script, as for a backtest.
             * @example fast = SMA(close, params.get('fast', 10))
             *     slow = SMA(close, 30)
             *     df['buy'] = CROSSOVER(fast, slow)
             *     df['sell'] = CROSSUNDER(fast, slow)
             */
            strategy_code?: string;
            /**
             * @description `indicator_code` in it, or the code that `indicator_id` names just then, stands in for `strategy_code`.
             * @example {
             *       "indicator_name": "Cross"
             *     }
             */
            indicator_config?: {
                [key: string]: unknown;
            };
            /**
             * @description Stored with secret-named values masked, and never used.
             * @example {}
             */
            exchange_config?: {
                [key: string]: unknown;
            };
            /**
             * @description Stored with secret-named values masked, and never used.
             * @example {}
             */
            notification_config?: {
                [key: string]: unknown;
            };
            /** @description What it trades, and on what terms. */
            trading_config?: components["schemas"]["TradingConfig"];
            /**
             * @description Ignored; a new strategy is always stopped.
             * @enum {string}
             */
            status?: "stopped" | "running";
        };
        StrategyDetail: {
            /**
             * @description The strategy's id.
             * @example 7
             */
            id: number;
            /**
             * @description What lists and the journal call it.
             * @example Trend follower
             */
            strategy_name: string;
            /**
             * @description As it was sent. It has no effect.
             * @example IndicatorStrategy
             */
            strategy_type: string;
            /**
             * @description The market of its symbol.
             * @example Crypto
             */
            market_category: string;
            /**
             * @description In the market's own spelling. Null until one is set.
             * @example BTC/USDT
             */
            symbol: string | null;
            timeframe: components["schemas"]["Timeframe"];
            /**
             * @description A running strategy trades on paper as the clock moves.
             * @enum {string}
             */
            status: "stopped" | "running";
            /**
             * @description What each run begins with, in USD, or in the quote currency if that has no dollar rate.
             * @example 1000
             */
            initial_capital: number;
            /**
             * @description A position's value as a multiple of the cash that it puts up.
             * @example 1
             */
            leverage: number;
            /**
             * @description As it was sent. It has no effect.
             * @example swap
             */
            market_type: string;
            /**
             * @description As it was sent. It has no effect.
             * @example signal
             */
            strategy_mode: string;
            /**
             * @description As it was sent. Every strategy trades on paper.
             * @example signal
             */
            execution_mode: string;
            /** @description When it was made. */
            created_at: components["schemas"]["Time"];
            /** @description When it was last changed, started or stopped. */
            updated_at: components["schemas"]["Time"];
            /**
             * @description Its script. Empty if it has none of its own.
             * @example fast = SMA(close, params.get('fast', 10))
             *     slow = SMA(close, 30)
             *     df['buy'] = CROSSOVER(fast, slow)
             *     df['sell'] = CROSSUNDER(fast, slow)
             */
            strategy_code: string;
            /**
             * @description As given.
             * @example {}
             */
            indicator_config: {
                [key: string]: unknown;
            };
            /**
             * @description Secrets masked.
             * @example {}
             */
            exchange_config: {
                [key: string]: unknown;
            };
            /**
             * @description Secrets masked.
             * @example {}
             */
            notification_config: {
                [key: string]: unknown;
            };
            /** @description What it trades, and on what terms. */
            trading_config: components["schemas"]["TradingConfig"];
            /**
             * @description Why a running strategy is not trading.
             * @example The strategy has no strategy_code, so it places no trades.
             */
            note: string | null;
            /** @description The latest paper run. */
            paper: {
                source: components["schemas"]["Source"];
                /**
                 * @description `balance` plus open profit, in USD, or in the quote currency if that has no dollar rate.
                 * @example 1042.5
                 */
                equity: number;
                /**
                 * @description Starting cash plus closed profit less fees, in USD, or in the quote currency if that has no dollar rate.
                 * @example 1010.2
                 */
                balance: number;
                /**
                 * @description How many positions the run has closed.
                 * @example 3
                 */
                closed_trades: number;
                /** @description Those that are open. */
                positions: {
                    /**
                     * @description A short gains when the price falls.
                     * @enum {string}
                     */
                    side: "long" | "short";
                    /**
                     * @description What is still open, in units of the asset. It is never negative.
                     * @example 0.015
                     */
                    quantity: number;
                    /**
                     * @description The entry's fill, in the quote currency.
                     * @example 64210.5
                     */
                    entry_price: number;
                    /** @description The open of the bar that held the entry. */
                    opened_at: components["schemas"]["Time"];
                }[];
            } | null;
        };
        /**
         * @description `trading_config` is merged field by field.
         * @example {
         *       "status": "running"
         *     }
         */
        StrategyPatch: {
            /**
             * @description What lists and the journal call it.
             * @example Trend follower
             */
            strategy_name?: string;
            /**
             * @description Stored, with no effect.
             * @example IndicatorStrategy
             */
            strategy_type?: string;
            market_category?: components["schemas"]["Market"];
            /**
             * @description Stored only. Every strategy trades on paper.
             * @example signal
             */
            execution_mode?: string;
            /**
             * @description Stored, with no effect.
             * @example signal
             */
            strategy_mode?: string;
            /**
             * @description A script, as for a backtest.
             * @example fast = SMA(close, params.get('fast', 10))
             *     slow = SMA(close, 30)
             *     df['buy'] = CROSSOVER(fast, slow)
             *     df['sell'] = CROSSUNDER(fast, slow)
             */
            strategy_code?: string;
            /**
             * @description `indicator_code` in it, or the code that `indicator_id` names just then, stands in for `strategy_code`.
             * @example {
             *       "indicator_name": "Cross"
             *     }
             */
            indicator_config?: {
                [key: string]: unknown;
            };
            /**
             * @description Stored with secret-named values masked, and never used.
             * @example {}
             */
            exchange_config?: {
                [key: string]: unknown;
            };
            /**
             * @description Stored with secret-named values masked, and never used.
             * @example {}
             */
            notification_config?: {
                [key: string]: unknown;
            };
            /** @description What it trades, and on what terms. */
            trading_config?: components["schemas"]["TradingConfig"];
            /**
             * @description `running` begins a new paper run, and `stopped` closes its positions.
             * @enum {string}
             */
            status?: "stopped" | "running";
        };
        Validation: {
            /** @description Whether the script compiles. */
            success: boolean;
            /**
             * @description If not, the line, the column and what to write instead.
             * @example The script compiles.
             */
            msg: string;
            /**
             * @description Why it does not compile.
             * @enum {string|null}
             */
            error_type: "look_ahead" | "unsupported" | null;
            /**
             * @description Where the fault is.
             * @example Line 1, column 11
             */
            details: string | null;
            /**
             * @description How many items `output["plots"]` has.
             * @example 2
             */
            plots_count: number;
            /**
             * @description How many items `output["signals"]` has.
             * @example 0
             */
            signals_count: number;
            /** @description What is allowed, but may not be meant. */
            hints: {
                /**
                 * @description How much it matters.
                 * @enum {string}
                 */
                severity: "warn";
                /**
                 * @description Which hint it is.
                 * @example MISSING_BUY_SELL_COLUMNS
                 */
                code: string;
                /**
                 * @description What to do.
                 * @example The script gives no signal.
                 */
                message: string;
            }[];
        };
        IndicatorSummary: {
            /**
             * @description The indicator's id.
             * @example 3
             */
            id: number;
            /**
             * @description Its name.
             * @example Average cross
             */
            name: string;
            /**
             * @description What it does.
             * @example Buys when the fast average crosses the slow one.
             */
            description: string;
            /**
             * @description Always 0, since nothing is bought from a marketplace.
             * @constant
             */
            is_buy: 0;
            /**
             * @description When it was first saved, in Unix seconds.
             * @example 1793611800
             */
            createtime: number;
            /**
             * @description When it was last saved, in Unix seconds.
             * @example 1793611800
             */
            updatetime: number;
        };
        Indicator: {
            /**
             * @description The indicator's id.
             * @example 3
             */
            id: number;
            /**
             * @description Its name.
             * @example Average cross
             */
            name: string;
            /**
             * @description What it does.
             * @example Buys when the fast average crosses the slow one.
             */
            description: string;
            /**
             * @description Always 0, since nothing is bought from a marketplace.
             * @constant
             */
            is_buy: 0;
            /**
             * @description When it was first saved, in Unix seconds.
             * @example 1793611800
             */
            createtime: number;
            /**
             * @description When it was last saved, in Unix seconds.
             * @example 1793611800
             */
            updatetime: number;
            code: components["schemas"]["Code"];
        };
        /**
         * @example {
         *       "market": "Crypto",
         *       "symbol": "BTC/USDT",
         *       "side": "buy",
         *       "qty": 0.01
         *     }
         */
        NewOrder: {
            market: components["schemas"]["Market"];
            symbol: components["schemas"]["Symbol"];
            /**
             * @description A sell of what is not held opens a short.
             * @enum {string}
             */
            side: "buy" | "sell";
            /**
             * @description In shares, coins, contracts or units of the base currency. Also `quantity`.
             * @example 0.01
             */
            qty: number;
            /**
             * @description Default `market`. A limit order needs `limit_price`.
             * @enum {string}
             */
            order_type?: "market" | "limit";
            /**
             * @description The worst price to accept, in the quote currency. Refused on a market order.
             * @example 60000
             */
            limit_price?: number;
            /**
             * @description Meant for live orders, so it has no effect.
             * @example spot
             */
            market_type?: string;
            /**
             * @description A multiple of the margin. Meant for live orders, so it has no effect.
             * @example 1
             */
            leverage?: number;
            /**
             * @description Meant for live orders, so it has no effect.
             * @enum {string}
             */
            margin_mode?: "cross" | "isolated";
            /**
             * @description In the quote currency. Meant for live orders, so no target is placed.
             * @example 70000
             */
            tp_price?: number;
            /**
             * @description In the quote currency. Meant for live orders, so no stop is placed.
             * @example 55000
             */
            sl_price?: number;
            /**
             * @description The id of an exchange login. Meant for live orders, so it has no effect.
             * @example 1
             */
            credential_id?: number;
        };
        Order: {
            /**
             * @description 32 hexadecimal digits.
             * @example 9d1c7a52e0b84f6aa3c5d7e9f1b2c4d6
             */
            order_uid: string;
            /**
             * @description The symbol's market.
             * @example Crypto
             */
            market: string;
            /**
             * @description In the market's own spelling.
             * @example BTC/USDT
             */
            symbol: string;
            /**
             * @description A sell of what is not held opens a short.
             * @enum {string}
             */
            side: "buy" | "sell";
            /**
             * @description A limit order waits for its price.
             * @enum {string}
             */
            order_type: "market" | "limit";
            /**
             * @description In shares, coins, contracts or units of the base currency.
             * @example 0.01
             */
            qty: number;
            /**
             * @description In the quote currency.
             * @example 65000
             */
            limit_price: number | null;
            /**
             * @description The average of its fills, in the quote currency.
             * @example 64210.5
             */
            fill_price: number | null;
            /**
             * @description `fill_price` times `filled_qty`, in the quote currency and with no point value.
             * @example 642.105
             */
            fill_value: number | null;
            /**
             * @description In the units of `qty`, and less than it while the account's `volume_share` holds it back.
             * @example 0.01
             */
            filled_qty: number;
            /**
             * @description Of its fills, in USD, or in the quote currency where that has no rate.
             * @example 0
             */
            fee: number;
            /**
             * @description An order that is partly filled is `open`.
             * @enum {string}
             */
            status: "filled" | "open" | "rejected" | "cancelled";
            /**
             * @description What it waits for, why it ended, or how old the price that it got was.
             * @example
             */
            note: string;
            source: components["schemas"]["Source"];
            /**
             * @description All money is paper money.
             * @constant
             */
            paper: true;
            /** @description When it was placed. */
            created_at: components["schemas"]["Time"];
            /** @description The time of its latest fill. */
            filled_at: components["schemas"]["Time"] | null;
            /** @description The close of the bar that priced that fill. */
            price_as_of: components["schemas"]["Time"] | null;
        };
    };
    responses: {
        /** @description The request is not valid. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 400,
                 *       "message": "symbol is required.",
                 *       "details": null,
                 *       "retriable": false,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The token's rate limit is reached. */
        RateLimited: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 429,
                 *       "message": "The rate limit of 60 requests (minute) is reached. Retry in 12 s.",
                 *       "details": null,
                 *       "retriable": true,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description 500 for a fault, 501 for a live order, 502 when a data feed fails. */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 500,
                 *       "message": "The feed could not be reached.",
                 *       "details": null,
                 *       "retriable": true,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The credential is missing, unknown, revoked or expired. */
        Unauthenticated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 401,
                 *       "message": "This API key has been revoked.",
                 *       "details": null,
                 *       "retriable": false,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The token lacks the scope, market or instrument. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 403,
                 *       "message": "This API key lacks the scope T.",
                 *       "details": null,
                 *       "retriable": false,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body is too large. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 413,
                 *       "message": "The body is over 1 MiB.",
                 *       "details": null,
                 *       "retriable": false,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description This tenant has no such thing. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 404,
                 *       "message": "There is no such job.",
                 *       "details": null,
                 *       "retriable": false,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A request with this key is still running. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 409,
                 *       "message": "A request with this Idempotency-Key is still running. Retry shortly.",
                 *       "details": null,
                 *       "retriable": true,
                 *       "data": null
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @description The market. */
        Market: components["schemas"]["Market"];
        /** @description The symbol. */
        Symbol: components["schemas"]["Symbol"];
        /** @description A second call by this token with this key returns the first one's outcome, whatever its body. */
        IdempotencyKey: string;
        /** @description The job's id. */
        JobId: string;
        /** @description The strategy's id. */
        StrategyId: number;
        /** @description The indicator's id. */
        IndicatorId: number;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The gateway is up. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description The vendor's name for the service.
                         * @example quantdinger-agent-gateway
                         */
                        service: string;
                        /**
                         * @description The version in the API's paths.
                         * @example v1
                         */
                        version: string;
                        /**
                         * @description A server that is not well does not answer 200.
                         * @enum {string}
                         */
                        status: "ok";
                        /** @description Now, by the server's clock. */
                        timestamp: components["schemas"]["Time"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    whoami: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The calling token. */
                        data: {
                            /**
                             * @description The id of the user who owns the token.
                             * @example 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80
                             */
                            user_id: string;
                            /**
                             * @description The token's name.
                             * @example researcher
                             */
                            agent_name: string;
                            /** @description The letters of the scopes that it holds. */
                            scopes: string[];
                            /** @description The markets that it may use. `*` is all. */
                            markets: string[];
                            /** @description The symbols that it may use. `*` is all. */
                            instruments: string[];
                            /** @description False asks for live orders, which get 501 if the server allows live trading. */
                            paper_only: boolean;
                            /**
                             * @description How many requests the token may make in a minute of wall time. Null for no limit.
                             * @example 60
                             */
                            rate_limit_per_min: number | null;
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    logIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The email. Also `account`.
                     * @example ada@example.com
                     */
                    username: string;
                    /**
                     * @description The user's password.
                     * @example a long passphrase
                     */
                    password: string;
                };
            };
        };
        responses: {
            /** @description Logged in. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 1 on success, unlike every other route.
                         * @constant
                         */
                        code: 1;
                        /**
                         * @description The outcome, for people.
                         * @example Login successful
                         */
                        msg: string;
                        /** @description The session. */
                        data: {
                            /**
                             * @description A login token, sent as a bearer token to the admin routes.
                             * @example eyJhbGciOiJIUzI1NiJ9.e30.c2ln
                             */
                            token: string;
                            /** @description Who logged in. */
                            userinfo: {
                                /**
                                 * @description The user's id.
                                 * @example 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80
                                 */
                                id: string;
                                /**
                                 * @description The email, as it was sent.
                                 * @example ada@example.com
                                 */
                                username: string;
                                /**
                                 * @description Each user is the admin of their own tenant.
                                 * @enum {string}
                                 */
                                role: "admin";
                            };
                        };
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
    listTokens: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tokens. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The tokens, revoked ones too. */
                        data: {
                            /**
                             * @description The token's id, by which to revoke it.
                             * @example 3
                             */
                            id: number;
                            /**
                             * @description What the audit log calls it.
                             * @example researcher
                             */
                            name: string;
                            /**
                             * @description The token's first characters, by which to recognise it.
                             * @example qd_agent_k3Vd9QmZ
                             */
                            token_prefix: string;
                            /**
                             * @description The letters of the scopes that it holds.
                             * @example B,R
                             */
                            scopes: string;
                            /**
                             * @description The markets that it may use. `*` is all.
                             * @example Crypto
                             */
                            markets: string;
                            /**
                             * @description The symbols that it may use. `*` is all.
                             * @example *
                             */
                            instruments: string;
                            /** @description False asks for live orders, which get 501 if the server allows live trading. */
                            paper_only: boolean;
                            /**
                             * @description How many requests the token may make in a minute of wall time. Null for no limit.
                             * @example 60
                             */
                            rate_limit_per_min: number | null;
                            /** @description When the token stops working. Null for never. */
                            expires_at: components["schemas"]["Time"] | null;
                            /** @description When it was issued. */
                            created_at: components["schemas"]["Time"];
                            /**
                             * @description An expired token still reads `active`.
                             * @enum {string}
                             */
                            status: "active" | "revoked";
                            /** @description When it last made a call. Null if it never has. */
                            last_used_at: components["schemas"]["Time"] | null;
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    issueToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewToken"];
            };
        };
        responses: {
            /** @description Issued. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example issued
                         */
                        message: string;
                        /** @description The new token and its settings. */
                        data: {
                            /**
                             * @description The token's id, by which to revoke it.
                             * @example 3
                             */
                            id: number;
                            /**
                             * @description What the audit log calls it.
                             * @example researcher
                             */
                            name: string;
                            /**
                             * @description The token's first characters, by which to recognise it.
                             * @example qd_agent_k3Vd9QmZ
                             */
                            token_prefix: string;
                            /**
                             * @description The bearer token. It cannot be read again.
                             * @example qd_agent_k3Vd9QmZexampleexampleexampleexampleexample
                             */
                            token: string;
                            /** @description The letters of the scopes that it holds. */
                            scopes: string[];
                            /** @description The markets that it may use. `*` is all. */
                            markets: string[];
                            /** @description The symbols that it may use. `*` is all. */
                            instruments: string[];
                            /** @description False asks for live orders, which get 501 if the server allows live trading. */
                            paper_only: boolean;
                            /**
                             * @description How many requests the token may make in a minute of wall time. Null for no limit.
                             * @example 60
                             */
                            rate_limit_per_min: number | null;
                            /** @description When the token stops working. Null for never. */
                            expires_at: components["schemas"]["Time"] | null;
                            /** @description When it was issued. */
                            created_at: components["schemas"]["Time"];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    revokeToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The token's id. */
                token_id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Revoked. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example revoked
                         */
                        message: string;
                        /** @description The token that was revoked. */
                        data: {
                            /**
                             * @description The token's id, by which to revoke it.
                             * @example 3
                             */
                            id: number;
                            /**
                             * @description Also when it had been revoked before.
                             * @enum {string}
                             */
                            status: "revoked";
                        };
                    };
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
    listAudit: {
        parameters: {
            query?: {
                /** @description How many. A value out of range is clamped. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The calls. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description One row for each call. */
                        data: {
                            /**
                             * @description The row's id. Later calls have higher ones.
                             * @example 812
                             */
                            id: number;
                            /**
                             * @description The token's name.
                             * @example researcher
                             */
                            agent_name: string;
                            /**
                             * @description The path that was called, without its query.
                             * @example /api/agent/v1/klines
                             */
                            route: string;
                            /**
                             * @description The HTTP method.
                             * @example GET
                             */
                            method: string;
                            /**
                             * @description The scopes that the route needs, comma-separated.
                             * @example R
                             */
                            scope_class: string;
                            /**
                             * @description The HTTP status of the reply.
                             * @example 200
                             */
                            status_code: number;
                            /**
                             * @description The call's `Idempotency-Key`, if it had one.
                             * @example run-17
                             */
                            idempotency_key: string | null;
                            /**
                             * @description How long the reply took, in milliseconds of wall time.
                             * @example 4
                             */
                            duration_ms: number;
                            /** @description When the call came, by the server's clock. */
                            created_at: components["schemas"]["Time"];
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listMarkets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The markets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description One row for each market. */
                        data: {
                            /**
                             * @description What to send as `market`.
                             * @example Crypto
                             */
                            value: string;
                            /**
                             * @description Its name, for people.
                             * @example Crypto
                             */
                            label: string;
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    searchSymbols: {
        parameters: {
            query?: {
                /** @description Part of a symbol or name. */
                keyword?: string;
                /** @description How many. A value out of range is clamped. */
                limit?: number;
            };
            header?: never;
            path: {
                /** @description The market. */
                market: components["schemas"]["Market"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The symbols. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The symbols that match. */
                        data: {
                            /**
                             * @description `Crypto`, `USStock`, `Forex` or `Futures`.
                             * @example Crypto
                             */
                            market: string;
                            /**
                             * @description In the market's own spelling.
                             * @example BTC/USDT
                             */
                            symbol: string;
                            /**
                             * @description The asset's full name.
                             * @example Bitcoin
                             */
                            name: string;
                            source: components["schemas"]["Source"];
                        }[];
                    };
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
    getKlines: {
        parameters: {
            query: {
                /** @description The market. */
                market: components["parameters"]["Market"];
                /** @description The symbol. */
                symbol: components["parameters"]["Symbol"];
                /** @description Default `1D`. */
                timeframe?: components["schemas"]["Timeframe"];
                /** @description How many. A value out of range is clamped. */
                limit?: number;
                /** @description Only bars that open before this, in Unix seconds. */
                before_time?: number;
                /** @description The same as `before_time`, in Unix seconds. */
                beforeTime?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bars. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The bars, and what they are of. */
                        data: {
                            /**
                             * @description `Crypto`, `USStock`, `Forex` or `Futures`.
                             * @example Crypto
                             */
                            market: string;
                            /**
                             * @description In the market's own spelling.
                             * @example BTC/USDT
                             */
                            symbol: string;
                            timeframe: components["schemas"]["Timeframe"];
                            source: components["schemas"]["Source"];
                            /**
                             * @description How many bars `klines` holds.
                             * @example 1
                             */
                            count: number;
                            /** @description Closed bars, oldest first. */
                            klines: components["schemas"]["Kline"][];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getPrice: {
        parameters: {
            query: {
                /** @description The market. */
                market: components["parameters"]["Market"];
                /** @description The symbol. */
                symbol: components["parameters"]["Symbol"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The price. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The price, and the bar that gave it. */
                        data: {
                            /**
                             * @description `Crypto`, `USStock`, `Forex` or `Futures`.
                             * @example Crypto
                             */
                            market: string;
                            /**
                             * @description In the market's own spelling.
                             * @example BTC/USDT
                             */
                            symbol: string;
                            source: components["schemas"]["Source"];
                            /**
                             * @description The last close, in the quote currency. Null if no bar has closed.
                             * @example 64210.5
                             */
                            price: number | null;
                            /** @description The bar whose close is `price`. */
                            raw: components["schemas"]["Kline"] | null;
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    submitBacktest: {
        parameters: {
            query?: never;
            header?: {
                /** @description A second call by this token with this key returns the first one's outcome, whatever its body. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BacktestRequest"];
            };
        };
        responses: {
            /** @description The job that this Idempotency-Key made before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            /** @description Queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    detectRegime: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RegimeRequest"];
            };
        };
        responses: {
            /** @description The regime. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The regime at the end of the range. */
                        data: components["schemas"]["Regime"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    submitPipeline: {
        parameters: {
            query?: never;
            header?: {
                /** @description A second call by this token with this key returns the first one's outcome, whatever its body. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExperimentRequest"];
            };
        };
        responses: {
            /** @description The job that this Idempotency-Key made before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            /** @description Queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    submitTune: {
        parameters: {
            query?: never;
            header?: {
                /** @description A second call by this token with this key returns the first one's outcome, whatever its body. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExperimentRequest"];
            };
        };
        responses: {
            /** @description The job that this Idempotency-Key made before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            /** @description Queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    submitOptimize: {
        parameters: {
            query?: never;
            header?: {
                /** @description A second call by this token with this key returns the first one's outcome, whatever its body. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExperimentRequest"];
            };
        };
        responses: {
            /** @description The job that this Idempotency-Key made before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            /** @description Queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Submission"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listJobs: {
        parameters: {
            query?: {
                /** @description Only this kind. */
                kind?: components["schemas"]["JobKind"];
                /** @description How many. A value out of range is clamped. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The jobs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The jobs, without their requests and results. */
                        data: components["schemas"]["JobSummary"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The job's id. */
                job_id: components["parameters"]["JobId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The job, with its result if it has one. */
                        data: components["schemas"]["Job"];
                    };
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
    streamJob: {
        parameters: {
            query?: {
                /** @description Resume after the frame with this sequence number, its `seq`. */
                since?: number;
            };
            header?: {
                /** @description Like `since`; the later of the two counts. */
                "Last-Event-ID"?: string;
            };
            path: {
                /** @description The job's id. */
                job_id: components["parameters"]["JobId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stream. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": components["schemas"]["JobFrame"];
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
    listStrategies: {
        parameters: {
            query?: {
                /** @description How many. A value out of range is clamped. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description Summaries, without code or runs. */
                        data: components["schemas"]["Strategy"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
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
            /** @description Created. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example created
                         */
                        message: string;
                        /** @description The new strategy. */
                        data: {
                            /**
                             * @description Its id, the same as `strategy.id`.
                             * @example 7
                             */
                            strategy_id: number;
                            /** @description Its summary. */
                            strategy: components["schemas"]["Strategy"];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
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
                /** @description The strategy's id. */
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
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description The strategy as it now stands. */
                        data: components["schemas"]["StrategyDetail"];
                    };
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
    updateStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StrategyPatch"];
            };
        };
        responses: {
            /** @description Updated. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example updated
                         */
                        message: string;
                        /** @description The strategy as it now stands. */
                        data: components["schemas"]["StrategyDetail"];
                    };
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
    stopStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Stopped. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /** @description The outcome. */
                        data: {
                            /**
                             * @description The strategy's id.
                             * @example 7
                             */
                            strategy_id: number;
                            /**
                             * @description Always `stopped`.
                             * @constant
                             */
                            status: "stopped";
                            /** @description Whether it was running until now. */
                            executor_stopped: boolean;
                        };
                    };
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
    getRuntimeOverview: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The overview. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /** @description What the token may see. */
                        data: {
                            /** @description How many of each. */
                            counts: {
                                /**
                                 * @description How many strategies there are, running or not.
                                 * @example 4
                                 */
                                strategies_total: number;
                                /**
                                 * @description How many of them run.
                                 * @example 1
                                 */
                                running_total: number;
                                /**
                                 * @description How many run with the `execution_mode` `live`. They too trade on paper.
                                 * @example 0
                                 */
                                running_live: number;
                                /**
                                 * @description How many run with any other mode.
                                 * @example 1
                                 */
                                running_signal_mode: number;
                                /**
                                 * @description How many positions running strategies hold.
                                 * @example 1
                                 */
                                positions: number;
                                /**
                                 * @description How many paper orders are open.
                                 * @example 0
                                 */
                                pending_orders: number;
                                /**
                                 * @description How many paper orders there have been.
                                 * @example 12
                                 */
                                agent_paper_orders: number;
                            };
                            /**
                             * @description The open profit of running strategies, in USD. It leaves out symbols that have no dollar rate.
                             * @example 14.2
                             */
                            unrealized_pnl: number;
                            /**
                             * @description The open profit on symbols that have no dollar rate, by quote currency. Absent with none.
                             * @example {
                             *       "JPY": 1500
                             *     }
                             */
                            unrealized_pnl_unconverted?: {
                                [key: string]: number;
                            };
                            /** @description The newest 50. */
                            running_strategies: {
                                /**
                                 * @description The strategy's id.
                                 * @example 7
                                 */
                                id: number;
                                /**
                                 * @description Its name.
                                 * @example Trend follower
                                 */
                                name: string;
                                /**
                                 * @description Its `strategy_type`.
                                 * @example IndicatorStrategy
                                 */
                                type: string;
                                /**
                                 * @description As stored.
                                 * @example signal
                                 */
                                execution_mode: string;
                                /**
                                 * @description Its market.
                                 * @example Crypto
                                 */
                                market: string;
                                /**
                                 * @description What it trades.
                                 * @example BTC/USDT
                                 */
                                symbol: string | null;
                                timeframe: components["schemas"]["Timeframe"];
                                /**
                                 * @description As stored.
                                 * @example swap
                                 */
                                market_type: string;
                                /**
                                 * @description What its run began with, in USD, or in the quote currency if that has no dollar rate.
                                 * @example 1000
                                 */
                                initial_capital: number;
                                /** @description When it was last changed or started. */
                                updated_at: components["schemas"]["Time"];
                            }[];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getAuthoringContract: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rules, and two scripts to start from. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /** @description The rules. */
                        data: {
                            /**
                             * @description Of these rules.
                             * @example 1
                             */
                            version: string;
                            /**
                             * @description Where the manual has them in full.
                             * @example docs/scripts.md
                             */
                            doc: string;
                            /**
                             * @description The steps from a script to a result.
                             * @example [
                             *       "Write the script."
                             *     ]
                             */
                            workflow: string[];
                            /**
                             * @description What a script must set.
                             * @example {
                             *       "signals": "Set df['buy']."
                             *     }
                             */
                            required_fields: {
                                [key: string]: string;
                            };
                            /**
                             * @description What is refused.
                             * @example [
                             *       "Reading a later bar."
                             *     ]
                             */
                            forbidden: string[];
                            starter_template: components["schemas"]["Code"];
                            minimal_indicator_snippet: components["schemas"]["Code"];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    validateIndicator: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: components["schemas"]["Code"];
                    indicator_params?: components["schemas"]["Params"];
                };
            };
        };
        responses: {
            /** @description What the check found. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /** @description What the compiler found. */
                        data: components["schemas"]["Validation"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    linkIndicatorConfig: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description As in a strategy. */
                    indicator_config: {
                        [key: string]: unknown;
                    };
                };
            };
        };
        responses: {
            /** @description Linked. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /**
                         * @description The configuration, with its `indicator_id`.
                         * @example {
                         *       "indicator_id": 3
                         *     }
                         */
                        data: {
                            [key: string]: unknown;
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listIndicators: {
        parameters: {
            query?: {
                /** @description How many to give. A value outside the range is clamped. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The indicators. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /** @description The indicators. */
                        data: components["schemas"]["IndicatorSummary"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    saveIndicator: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: components["schemas"]["Code"];
                    /**
                     * @description By default, the script's `my_indicator_name`.
                     * @example Average cross
                     */
                    name?: string;
                    /**
                     * @description By default, the script's `my_indicator_description`.
                     * @example A cross of two averages.
                     */
                    description?: string;
                    /**
                     * @description The id of a saved script to replace. 0 makes a new one.
                     * @example 0
                     */
                    indicator_id?: number;
                    /** @description False saves a script that does not compile. Default true. */
                    validate?: boolean;
                };
            };
        };
        responses: {
            /** @description Saved. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /** @description What was saved. */
                        data: {
                            /**
                             * @description The indicator's id.
                             * @example 3
                             */
                            indicator_id: number;
                            /** @description The script as it was saved. */
                            indicator: components["schemas"]["Indicator"];
                        };
                    };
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
    getIndicator: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The indicator's id. */
                indicator_id: components["parameters"]["IndicatorId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The indicator. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always 0.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word on the outcome.
                         * @example ok
                         */
                        message: string;
                        /** @description The saved script. */
                        data: components["schemas"]["Indicator"];
                    };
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
    placeOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description A second call by this token with this key returns the first one's outcome, whatever its body. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewOrder"];
            };
        };
        responses: {
            /** @description The order, or the one that this Idempotency-Key placed before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description `paper-fill` for a new order, filled or not: read `data.status`. `idempotent replay` for a repeat.
                         * @example paper-fill
                         */
                        message: string;
                        /** @description The order, or for a repeated `Idempotency-Key` the first one under `previous`. */
                        data: components["schemas"]["Order"] | {
                            /**
                             * @description No new order was placed.
                             * @constant
                             */
                            duplicate: true;
                            /** @description The order as the first call returned it. */
                            previous: components["schemas"]["Order"];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    killSwitch: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Cancelled. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description What the switch did. */
                        data: {
                            /**
                             * @description How many orders it cancelled.
                             * @example 2
                             */
                            cancelled_open_paper_orders: number;
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listOrders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The orders. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description Orders of every status, newest first. */
                        data: components["schemas"]["Order"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listPositions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The positions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description 0 on success.
                         * @constant
                         */
                        code: 0;
                        /**
                         * @description A word or two on the outcome, for people.
                         * @example ok
                         */
                        message: string;
                        /** @description Open positions, oldest first. */
                        data: {
                            /**
                             * @description The position's id.
                             * @example 4
                             */
                            id: number;
                            /**
                             * @description `Crypto`, `USStock`, `Forex` or `Futures`.
                             * @example Crypto
                             */
                            market: string;
                            /**
                             * @description In the market's own spelling.
                             * @example BTC/USDT
                             */
                            symbol: string;
                            /**
                             * @description In shares, coins, contracts or units of the base currency. Negative when short.
                             * @example 0.01
                             */
                            quantity: number;
                            /**
                             * @description The average entry price, in `currency`.
                             * @example 64210.5
                             */
                            avg_price: number;
                            /**
                             * @description What `avg_price` is in. Dollar stablecoins count as USD.
                             * @example USD
                             */
                            currency: string;
                            /**
                             * @description What one unit gains when the price rises by 1, in `currency`.
                             * @example 1
                             */
                            point_value: number;
                            /**
                             * @description A fixed text.
                             * @example Paper position
                             */
                            notes: string;
                            source: components["schemas"]["Source"];
                            /** @description When it was opened. */
                            created_at: components["schemas"]["Time"];
                            /** @description When it last changed. */
                            updated_at: components["schemas"]["Time"];
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
