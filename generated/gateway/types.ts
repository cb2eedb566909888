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
         * @example 2026-05-04T14:30:00.000Z
         */
        Time: string;
        Error: {
            /** @example 400 */
            code: number;
            /** @example symbol is required. */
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
            retriable: boolean;
            data: null;
        };
        /**
         * @example {
         *       "name": "researcher",
         *       "scopes": "R,B",
         *       "markets": "Crypto",
         *       "expires_in_days": 90
         *     }
         */
        NewToken: {
            /** @example researcher */
            name?: string;
            /** @description Of R, W, B, N and T. Default R. C is refused, and other letters are dropped. */
            scopes?: string | string[];
            /** @description Default `*`, which is all. */
            markets?: string | string[];
            /** @description Default `*`, which is all. */
            instruments?: string | string[];
            /** @default true */
            paper_only?: boolean;
            /** @default 60 */
            rate_limit_per_min?: number;
            /**
             * @description Absent, 0 or less for never.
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
        /** @example BTC/USDT */
        Symbol: string;
        /** @enum {string} */
        Timeframe: "1D" | "1m" | "5m" | "15m" | "30m" | "1H" | "4H" | "1W";
        Kline: {
            /**
             * @description When the bar opens, in Unix seconds.
             * @example 1777852800
             */
            time: number;
            /** @example 63980 */
            open: number;
            /** @example 64520.5 */
            high: number;
            /** @example 63710 */
            low: number;
            /** @example 64210.5 */
            close: number;
            /** @example 18250.4 */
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
        /** @enum {string} */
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
            enabled?: boolean;
            /** @example 0.02 */
            stepPct?: number;
            /** @example 0.25 */
            sizePct?: number;
            /** @example 2 */
            maxTimes?: number;
        };
        /** @description Fractions, so 0.05 is 5%. Price distances are divided by the leverage. An `entryPct` above 1 is a percentage. */
        StrategyConfig: {
            risk?: {
                /** @example 0.05 */
                stopLossPct?: number;
                /** @example 0.1 */
                takeProfitPct?: number;
                trailing?: {
                    enabled?: boolean;
                    /** @example 0.03 */
                    pct?: number;
                    /** @example 0.02 */
                    activationPct?: number;
                };
            };
            position?: {
                /** @example 1 */
                entryPct?: number;
            };
            execution?: {
                /**
                 * @description `same_bar_close`, `current_bar_close` and `close` also mean `bar_close`.
                 * @enum {string}
                 */
                signalTiming?: "next_bar_open" | "bar_close";
            };
            scale?: {
                trendAdd?: components["schemas"]["ScaleRule"];
                dcaAdd?: components["schemas"]["ScaleRule"];
                trendReduce?: components["schemas"]["ScaleRule"];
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
            /** @example 10000 */
            initial_capital?: number;
            /**
             * @description Of each fill's value. Default 0.001.
             * @example 0.001
             */
            commission?: number;
            /** @example 0 */
            slippage?: number;
            /** @example 1 */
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
        /** @example 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f */
        JobId: string;
        /** @enum {string} */
        JobStatus: "queued" | "running" | "succeeded" | "failed" | "cancelled";
        /** @enum {string} */
        JobKind: "backtest" | "experiment_pipeline" | "structured_tune" | "ai_optimize";
        Submission: {
            /** @constant */
            code: 0;
            /** @example queued */
            message: string;
            job_id: components["schemas"]["JobId"];
            status: components["schemas"]["JobStatus"];
            data: {
                job_id: components["schemas"]["JobId"];
                status: components["schemas"]["JobStatus"];
                kind: components["schemas"]["JobKind"];
                created_at: components["schemas"]["Time"];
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
            /** @example 1 */
            version: string;
            /** @example Crypto */
            market: string;
            /** @example BTC/USDT */
            symbol: string;
            timeframe: components["schemas"]["Timeframe"];
            source: components["schemas"]["Source"];
            /** @enum {string} */
            regime: "bull_trend" | "bear_trend" | "high_volatility" | "range_compression" | "transition";
            /** @example Bull Trend */
            label: string;
            /** @example 0.72 */
            confidence: number;
            features: {
                /** @example 14.2 */
                priceChangePct: number;
                /** @example 2.1 */
                emaGapPct: number;
                /** @example 3.2 */
                realizedVolPct: number;
                /** @example 2.4 */
                atrPct: number;
                /** @example 0.61 */
                directionalEfficiency: number;
                /** @example 1.1 */
                volumeRatio: number;
            };
            strategyFamilies: string[];
            segments: {
                startTime: components["schemas"]["Time"];
                endTime: components["schemas"]["Time"];
                /** @enum {string} */
                regime: "bull_trend" | "bear_trend" | "high_volatility" | "range_compression" | "transition";
                /** @example Bull Trend */
                label: string;
                /** @example 0.72 */
                confidence: number;
                features: {
                    /** @example 14.2 */
                    priceChangePct: number;
                    /** @example 2.1 */
                    emaGapPct: number;
                    /** @example 3.2 */
                    realizedVolPct: number;
                    /** @example 2.4 */
                    atrPct: number;
                    /** @example 0.61 */
                    directionalEfficiency: number;
                    /** @example 1.1 */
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
            /** @example 10000 */
            initialCapital?: number;
            /**
             * @description Default 0.
             * @example 0
             */
            commission?: number;
            /** @example 0 */
            slippage?: number;
            /** @example 1 */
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
                    /** @example 5 */
                    min: number;
                    /** @example 20 */
                    max: number;
                    /** @example 5 */
                    step: number;
                };
            };
            evolution?: {
                /** @enum {string} */
                method?: "grid" | "random";
                /**
                 * @description Default 48 for a tune, 12 for a pipeline.
                 * @example 48
                 */
                maxVariants?: number;
            };
            /**
             * @description Short for a random search of that many variants.
             * @example 20
             */
            randomTrials?: number;
            variants?: {
                /** @example tight stop */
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
             * @description The last part of the range, which the search never sees. Default 0.3.
             * @example 0.3
             */
            holdoutFraction?: number;
            /**
             * @description The same seed draws the same variants. Default 1.
             * @example 1
             */
            seed?: number;
            /**
             * @description For ai-optimize. Default 3.
             * @example 3
             */
            maxRounds?: number;
            /**
             * @description For ai-optimize. Default 5.
             * @example 5
             */
            candidatesPerRound?: number;
            /**
             * @description For ai-optimize. Default 82.
             * @example 82
             */
            earlyStopScore?: number;
        };
        JobSummary: {
            job_id: components["schemas"]["JobId"];
            kind: components["schemas"]["JobKind"];
            status: components["schemas"]["JobStatus"];
            created_at: components["schemas"]["Time"];
            started_at: components["schemas"]["Time"] | null;
            finished_at: components["schemas"]["Time"] | null;
        };
        /**
         * @description The vendor's formula. It counts 24 hours of bars in a day, so it is too high on intraday stock bars.
         * @example 0.84
         */
        SharpeRatio: number;
        /**
         * @description Annualised by the bars that a year really holds, with no risk-free rate. Experiments are scored on it.
         * @example 0.91
         */
        TrueSharpeRatio: number;
        BacktestResult: {
            /**
             * @description Percent.
             * @example 12.4
             */
            totalReturn: number;
            /**
             * @description Percent; the total over years of 365 days, not compounded.
             * @example 8.3
             */
            annualReturn: number;
            /**
             * @description Percent, negative.
             * @example -9.1
             */
            maxDrawdown: number;
            sharpeRatio: components["schemas"]["SharpeRatio"];
            trueSharpeRatio?: components["schemas"]["TrueSharpeRatio"];
            /**
             * @description Percent.
             * @example 45.45
             */
            winRate: number;
            /**
             * @description With no losses, the sum of wins.
             * @example 1.62
             */
            profitFactor: number;
            /** @example 11 */
            totalTrades: number;
            /** @example 1240 */
            totalProfit: number;
            /** @example 231.5 */
            totalCommission: number;
            source: components["schemas"]["Source"];
            equityCurve: {
                /** @example 2024-01-01 00:00 */
                time: string;
                /** @example 10000 */
                value: number;
            }[];
            /** @description One row for each fill; the latest 20,000. */
            trades: {
                /** @example 2024-02-09 00:00 */
                time: string;
                /** @example open_long */
                type: string;
                /** @example 45310.5 */
                price: number;
                /** @example 0.2204 */
                amount: number;
                /** @example 0 */
                profit: number;
                /** @example 9990.01 */
                balance: number;
            }[];
            executionAssumptions: {
                /** @example next_bar_open */
                signalTiming: string;
                /** @example next_bar_open */
                signalTimingRaw: string;
                /** @enum {string} */
                defaultFillPrice: "open" | "close";
                /** @enum {string} */
                simulationMode: "standard";
                strategyTimeframe: components["schemas"]["Timeframe"];
                executionTimeframe: components["schemas"]["Timeframe"];
                /** @example tradefloor-1 */
                engineVersion: string;
                mtfRequested: boolean;
                mtfActive: boolean;
            };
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
            /** @example 10000 */
            initialCapital: number;
            /** @example 0 */
            commission: number;
            /** @example 0 */
            slippage: number;
            /** @example 1 */
            leverage: number;
            tradeDirection: components["schemas"]["Direction"];
            indicatorParams: components["schemas"]["Params"];
            strategyConfig: components["schemas"]["StrategyConfig"];
        };
        Score: {
            /** @example 61.5 */
            overallScore: number;
            /** @enum {string} */
            grade: "C" | "A" | "B" | "D" | "E";
            components: {
                /** @example 62 */
                returnScore: number;
                /** @example 46 */
                sharpeScore: number;
                /** @example 82 */
                drawdownScore: number;
                /** @example 56 */
                profitFactorScore: number;
                /** @example 45 */
                winRateScore: number;
                /** @example 37 */
                sampleScore: number;
            };
            summary: {
                /** @example 12.4 */
                totalReturn: number;
                /** @example -9.1 */
                maxDrawdown: number;
                /** @example 11 */
                totalTrades: number;
            };
        };
        Figures: {
            /**
             * @description Percent.
             * @example 12.4
             */
            totalReturn: number;
            /**
             * @description Percent; the total over years of 365 days, not compounded.
             * @example 8.3
             */
            annualReturn: number;
            /**
             * @description Percent, negative.
             * @example -9.1
             */
            maxDrawdown: number;
            sharpeRatio: components["schemas"]["SharpeRatio"];
            trueSharpeRatio?: components["schemas"]["TrueSharpeRatio"];
            /**
             * @description Percent.
             * @example 45.45
             */
            winRate: number;
            /**
             * @description With no losses, the sum of wins.
             * @example 1.62
             */
            profitFactor: number;
            /** @example 11 */
            totalTrades: number;
            /** @example 1240 */
            totalProfit: number;
            /** @example 231.5 */
            totalCommission: number;
        };
        ExperimentResult: {
            /**
             * @description `model` if a language model proposed the candidates of any round.
             * @enum {string}
             */
            method: "grid" | "random" | "search" | "model";
            source: components["schemas"]["Source"];
            regime: components["schemas"]["Regime"] | null;
            generatorHints: {
                preferredFamilies: string[];
            };
            experiment: {
                /** @example 5 */
                variantCount: number;
                /** @example 5 */
                rankedCount: number;
                /** @example 0 */
                refusedCount: number;
                training: {
                    from: components["schemas"]["Time"];
                    to: components["schemas"]["Time"];
                    /** @example 380 */
                    bars: number;
                };
                holdout: {
                    from: components["schemas"]["Time"];
                    to: components["schemas"]["Time"];
                    /** @example 380 */
                    bars: number;
                };
            };
            /** @description The best 1,000. */
            rankedStrategies: {
                /** @example 1 */
                rank: number;
                /** @example grid_12 */
                name: string;
                /** @enum {string} */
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
            bestStrategyOutput: {
                /** @example grid_12 */
                name: string;
                /** @enum {string} */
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
            indicatorParams: {
                /** @example fast */
                name: string;
                default: components["schemas"]["Setting"] | null;
            }[];
            rounds: {
                /** @example 1 */
                round: number;
                /** @enum {string} */
                method: "grid" | "random" | "search" | "model";
                /** @example 61.5 */
                bestScore: number | null;
                /** @example 61.5 */
                globalBestScore: number;
                /** @example 5 */
                candidateCount: number;
                /**
                 * @description Seconds.
                 * @example 0.2
                 */
                elapsed: number;
                /** @example null */
                error: string | null;
            }[];
            /** @description The first 20 candidates that could not run. */
            refused: {
                /** @example grid_1 */
                name: string;
                /** @example Line 1, column 8: window is 0. */
                error: string;
            }[];
            /** @description Present only when a feed gave fewer bars than were asked for. */
            warnings?: string[];
        };
        Progress: {
            /** @enum {string} */
            phase: "running" | "succeeded" | "failed" | "cancelled";
            /**
             * @description Unix seconds.
             * @example 1777905000.25
             */
            ts: number;
            terminal?: boolean;
            /** @example The job was cancelled. */
            error?: string;
            /** @enum {string} */
            event?: "regime" | "round_start" | "candidate_backtest" | "round_done";
            /** @example 0.5 */
            fraction?: number;
            /** @example bull_trend */
            regime?: string;
            /** @example 1 */
            round?: number;
            /** @example 24 */
            completed?: number;
            /** @example 48 */
            total?: number;
            /** @example 61.5 */
            bestScore?: number | null;
            /** @example 61.5 */
            globalBestScore?: number;
        };
        Job: {
            job_id: components["schemas"]["JobId"];
            kind: components["schemas"]["JobKind"];
            status: components["schemas"]["JobStatus"];
            created_at: components["schemas"]["Time"];
            started_at: components["schemas"]["Time"] | null;
            finished_at: components["schemas"]["Time"] | null;
            /** @example 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80 */
            user_id: string;
            /** @example 3 */
            agent_token_id: number;
            request: components["schemas"]["BacktestRequest"] | components["schemas"]["ExperimentRequest"];
            /** @description Null until the job has succeeded. */
            result: components["schemas"]["BacktestResult"] | components["schemas"]["ExperimentResult"] | null;
            /** @example null */
            error: string | null;
            progress: components["schemas"]["Progress"] | null;
        };
        /** @description One server-sent event. */
        JobFrame: {
            /** @enum {string} */
            event: "snapshot";
            data: components["schemas"]["Job"];
        } | {
            /** @enum {string} */
            event: "progress";
            /** @example 1 */
            id: number;
            data: {
                /** @example 1 */
                seq: number;
                /**
                 * @description Unix seconds.
                 * @example 1777905000.25
                 */
                ts: number;
                data: components["schemas"]["Progress"];
                terminal: boolean;
            };
        } | {
            /** @enum {string} */
            event: "ping";
            data: {
                /**
                 * @description Unix seconds.
                 * @example 1777905000.25
                 */
                ts: number;
            };
        } | {
            /** @enum {string} */
            event: "result";
            data: {
                job_id: components["schemas"]["JobId"];
                status: components["schemas"]["JobStatus"];
                /** @description Null until the job has succeeded. */
                result: components["schemas"]["BacktestResult"] | components["schemas"]["ExperimentResult"] | null;
                /** @example null */
                error: string | null;
            };
        };
        Strategy: {
            /** @example 7 */
            id: number;
            /** @example Trend follower */
            strategy_name: string;
            /** @example IndicatorStrategy */
            strategy_type: string;
            /** @example Crypto */
            market_category: string;
            /** @example BTC/USDT */
            symbol: string | null;
            timeframe: components["schemas"]["Timeframe"];
            /** @enum {string} */
            status: "stopped" | "running";
            /** @example 1000 */
            initial_capital: number;
            /** @example 1 */
            leverage: number;
            /** @example swap */
            market_type: string;
            /** @example signal */
            strategy_mode: string;
            /** @example signal */
            execution_mode: string;
            created_at: components["schemas"]["Time"];
            updated_at: components["schemas"]["Time"];
        };
        TradingConfig: {
            symbol?: components["schemas"]["Symbol"];
            timeframe?: components["schemas"]["Timeframe"];
            /**
             * @description Default 1,000.
             * @example 10000
             */
            initial_capital?: number;
            /** @example 1 */
            leverage?: number;
            /**
             * @description Stored, with no effect.
             * @example swap
             */
            market_type?: string;
            /**
             * @description Default 0.001.
             * @example 0.001
             */
            commission?: number;
            /** @example 0 */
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
            /** @example Trend follower */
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
            trading_config?: components["schemas"]["TradingConfig"];
            /**
             * @description Ignored; a new strategy is always stopped.
             * @enum {string}
             */
            status?: "stopped" | "running";
        };
        StrategyDetail: {
            /** @example 7 */
            id: number;
            /** @example Trend follower */
            strategy_name: string;
            /** @example IndicatorStrategy */
            strategy_type: string;
            /** @example Crypto */
            market_category: string;
            /** @example BTC/USDT */
            symbol: string | null;
            timeframe: components["schemas"]["Timeframe"];
            /** @enum {string} */
            status: "stopped" | "running";
            /** @example 1000 */
            initial_capital: number;
            /** @example 1 */
            leverage: number;
            /** @example swap */
            market_type: string;
            /** @example signal */
            strategy_mode: string;
            /** @example signal */
            execution_mode: string;
            created_at: components["schemas"]["Time"];
            updated_at: components["schemas"]["Time"];
            /**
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
            trading_config: components["schemas"]["TradingConfig"];
            /**
             * @description Why a running strategy is not trading.
             * @example The strategy has no strategy_code, so it places no trades.
             */
            note: string | null;
            /** @description The latest paper run. */
            paper: {
                source: components["schemas"]["Source"];
                /** @example 1042.5 */
                equity: number;
                /** @example 1010.2 */
                balance: number;
                /** @example 3 */
                closed_trades: number;
                positions: {
                    /** @enum {string} */
                    side: "long" | "short";
                    /** @example 0.015 */
                    quantity: number;
                    /** @example 64210.5 */
                    entry_price: number;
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
            /** @example Trend follower */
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
            trading_config?: components["schemas"]["TradingConfig"];
            /** @enum {string} */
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
             * @description The items in `output["plots"]`.
             * @example 2
             */
            plots_count: number;
            /**
             * @description The items in `output["signals"]`.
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
             * @description In Unix seconds.
             * @example 1793611800
             */
            createtime: number;
            /**
             * @description In Unix seconds.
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
             * @description In Unix seconds.
             * @example 1793611800
             */
            createtime: number;
            /**
             * @description In Unix seconds.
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
            /** @enum {string} */
            side: "buy" | "sell";
            /**
             * @description Also `quantity`.
             * @example 0.01
             */
            qty: number;
            /** @enum {string} */
            order_type?: "market" | "limit";
            /** @example 60000 */
            limit_price?: number;
            /**
             * @description Meant for live orders, so it has no effect.
             * @example spot
             */
            market_type?: string;
            /**
             * @description Meant for live orders, so it has no effect.
             * @example 1
             */
            leverage?: number;
            /**
             * @description Meant for live orders, so it has no effect.
             * @enum {string}
             */
            margin_mode?: "cross" | "isolated";
            /**
             * @description Meant for live orders, so no target is placed.
             * @example 70000
             */
            tp_price?: number;
            /**
             * @description Meant for live orders, so no stop is placed.
             * @example 55000
             */
            sl_price?: number;
            /**
             * @description Meant for live orders, so it has no effect.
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
             * @description `fill_price` times `filled_qty`, with no point value.
             * @example 642.105
             */
            fill_value: number | null;
            /**
             * @description Less than `qty` while the account's `volume_share` holds it back.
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
                        /** @example quantdinger-agent-gateway */
                        service: string;
                        /** @example v1 */
                        version: string;
                        /** @enum {string} */
                        status: "ok";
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80 */
                            user_id: string;
                            /** @example researcher */
                            agent_name: string;
                            scopes: string[];
                            markets: string[];
                            instruments: string[];
                            paper_only: boolean;
                            /**
                             * @description Null for no limit.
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
                    /** @example a long passphrase */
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
                        /** @constant */
                        code: 1;
                        /** @example Login successful */
                        msg: string;
                        data: {
                            /** @example eyJhbGciOiJIUzI1NiJ9.e30.c2ln */
                            token: string;
                            userinfo: {
                                /** @example 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80 */
                                id: string;
                                /** @example ada@example.com */
                                username: string;
                                /** @enum {string} */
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example 3 */
                            id: number;
                            /** @example researcher */
                            name: string;
                            /** @example qd_agent_k3Vd9QmZ */
                            token_prefix: string;
                            /** @example B,R */
                            scopes: string;
                            /** @example Crypto */
                            markets: string;
                            /** @example * */
                            instruments: string;
                            paper_only: boolean;
                            /**
                             * @description Null for no limit.
                             * @example 60
                             */
                            rate_limit_per_min: number | null;
                            expires_at: components["schemas"]["Time"] | null;
                            created_at: components["schemas"]["Time"];
                            /** @enum {string} */
                            status: "active" | "revoked";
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
                        /** @constant */
                        code: 0;
                        /** @example issued */
                        message: string;
                        data: {
                            /** @example 3 */
                            id: number;
                            /** @example researcher */
                            name: string;
                            /** @example qd_agent_k3Vd9QmZ */
                            token_prefix: string;
                            /** @example qd_agent_k3Vd9QmZexampleexampleexampleexampleexample */
                            token: string;
                            scopes: string[];
                            markets: string[];
                            instruments: string[];
                            paper_only: boolean;
                            /**
                             * @description Null for no limit.
                             * @example 60
                             */
                            rate_limit_per_min: number | null;
                            expires_at: components["schemas"]["Time"] | null;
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
                        /** @constant */
                        code: 0;
                        /** @example revoked */
                        message: string;
                        data: {
                            /** @example 3 */
                            id: number;
                            /** @enum {string} */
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example 812 */
                            id: number;
                            /** @example researcher */
                            agent_name: string;
                            /** @example /api/agent/v1/klines */
                            route: string;
                            /** @example GET */
                            method: string;
                            /** @example R */
                            scope_class: string;
                            /** @example 200 */
                            status_code: number;
                            /** @example run-17 */
                            idempotency_key: string | null;
                            /** @example 4 */
                            duration_ms: number;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example Crypto */
                            value: string;
                            /** @example Crypto */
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example Crypto */
                            market: string;
                            /** @example BTC/USDT */
                            symbol: string;
                            /** @example Bitcoin */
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
                /** @description The same as `before_time`. */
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example Crypto */
                            market: string;
                            /** @example BTC/USDT */
                            symbol: string;
                            timeframe: components["schemas"]["Timeframe"];
                            source: components["schemas"]["Source"];
                            /** @example 1 */
                            count: number;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example Crypto */
                            market: string;
                            /** @example BTC/USDT */
                            symbol: string;
                            source: components["schemas"]["Source"];
                            /** @example 64210.5 */
                            price: number | null;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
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
                /** @description Resume after this `seq`. */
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
                    /**
                     * @example {
                     *       "event": "ping",
                     *       "data": {
                     *         "ts": 1777905000.25
                     *       }
                     *     }
                     */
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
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
                        /** @constant */
                        code: 0;
                        /** @example created */
                        message: string;
                        data: {
                            /** @example 7 */
                            strategy_id: number;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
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
                        /** @constant */
                        code: 0;
                        /** @example updated */
                        message: string;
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
                                 * @description Strategies, running or not.
                                 * @example 4
                                 */
                                strategies_total: number;
                                /**
                                 * @description Those that run.
                                 * @example 1
                                 */
                                running_total: number;
                                /**
                                 * @description Those whose `execution_mode` is `live`. They too trade on paper.
                                 * @example 0
                                 */
                                running_live: number;
                                /**
                                 * @description The others that run.
                                 * @example 1
                                 */
                                running_signal_mode: number;
                                /**
                                 * @description The open positions of running strategies.
                                 * @example 1
                                 */
                                positions: number;
                                /**
                                 * @description Paper orders that are open.
                                 * @example 0
                                 */
                                pending_orders: number;
                                /**
                                 * @description All paper orders.
                                 * @example 12
                                 */
                                agent_paper_orders: number;
                            };
                            /**
                             * @description Of the running strategies' positions.
                             * @example 14.2
                             */
                            unrealized_pnl: number;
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
                                 * @description What its run began with.
                                 * @example 1000
                                 */
                                initial_capital: number;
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
                     * @description Replaces that indicator. 0 makes a new one.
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
                        /** @constant */
                        code: 0;
                        /** @example paper-fill */
                        message: string;
                        data: components["schemas"]["Order"] | {
                            /** @constant */
                            duplicate: true;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example 2 */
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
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
                        /** @constant */
                        code: 0;
                        /** @example ok */
                        message: string;
                        data: {
                            /** @example 4 */
                            id: number;
                            /** @example Crypto */
                            market: string;
                            /** @example BTC/USDT */
                            symbol: string;
                            /**
                             * @description Negative when short.
                             * @example 0.01
                             */
                            quantity: number;
                            /** @example 64210.5 */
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
                            /** @example Paper position */
                            notes: string;
                            source: components["schemas"]["Source"];
                            created_at: components["schemas"]["Time"];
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
