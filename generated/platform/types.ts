// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/v1/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check health
         * @description Answers 200 once every API can serve, and 503 while the database is away or its disk is full.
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
    "/v1/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read metrics
         * @description This process's request counts, latencies and memory, and the size of the job and timer backlog.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/login": {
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
         * @description Trades an email and a password for a login token, which every API's key-management routes accept.
         */
        post: operations["logIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/login/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Log in with a link
         * @description Trades the code of a login link for a login token. The code then stops working.
         */
        post: operations["useLoginLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Log out
         * @description Ends the login token that is sent, in every server process. The user's other tokens and keys go on.
         */
        post: operations["logOut"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List users
         * @description In order of id, a page at a time.
         */
        get: operations["listUsers"];
        put?: never;
        /**
         * Create a user
         * @description The user is ready to trade: one key for each API, a journal account "Main", an approved predictions account with
         *     100 mock USDC, and empty autotrade wallets. The keys are shown only here.
         */
        post: operations["createUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a user
         * @description The user's profile, plan and vendor tiers.
         */
        get: operations["getUser"];
        put?: never;
        post?: never;
        /**
         * Delete a user
         * @description Deletes the user, their keys and their data in every API, for good. That includes the workspaces that they own. The ledger keeps its entries, which name only ids and wallet addresses.
         */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        /**
         * Change a user
         * @description A user may change their own time zone and password. A new password ends every login token but the one that set it. The plan, the tiers and `disabled` need the admin token.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/v1/users/{userId}/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Issue a login token
         * @description Gives the operator a login token for any user, including one who has no password.
         */
        post: operations["createSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/login-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a login link
         * @description The link signs the user in to the console. It works once, within 24 hours.
         */
        post: operations["createLoginLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/overview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the time and the accounts
         * @description The server's clock, and where the user can trade. Unlike `/v1/clock` it takes a login token.
         */
        get: operations["getOverview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/organisation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set a user's signals organisation
         * @description Users with the same `org_id` can read and backtest each other's signals strategies. A user starts in an organisation of their own, whose id is their `workspace_id`, and takes their strategies along.
         */
        put: operations["setOrganisation"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List keys
         * @description The user's newest 1,000 keys, revoked and expired ones included, without their secrets.
         */
        get: operations["listKeys"];
        put?: never;
        /**
         * Create a key
         * @description The key has its vendor's format and counts toward that vendor's limit of active keys.
         */
        post: operations["createKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/keys/{keyId}": {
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
         * @description Takes effect at once, in every server process. Revoking again changes nothing.
         */
        delete: operations["revokeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List unfinished jobs
         * @description The user's queued and running jobs in every API, the oldest 500.
         */
        get: operations["listUnfinishedJobs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/jobs/{jobId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a job
         * @description A job's state and latest progress. Its result is read through the API that queued it.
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
    "/v1/users/{userId}/jobs/{jobId}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a job
         * @description Stops a queued or running job. One that has ended gives 409.
         */
        post: operations["cancelJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/backtests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List backtests
         * @description The user's backtests at every API, newest first.
         */
        get: operations["listBacktests"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/backtests/{jobId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a backtest's report
         * @description Its figures, its equity beside buying and holding, its months and its last trades.
         */
        get: operations["getBacktestReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/strategies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List running strategies
         * @description What runs for the user at each bar, in every API. That is strategies, monitors and auto-traders.
         */
        get: operations["listRunningStrategies"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/strategies/{api}/{strategyId}/stop": {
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
         * @description Stops it as its owner could have. A strategy closes its positions, a monitor is paused, and an auto-trader is switched off. Its owner can start it again, unless they are disabled.
         */
        post: operations["stopStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/drills": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List fault drills
         * @description The user's drills that have calls left, in the order that they will strike.
         */
        get: operations["listDrills"];
        put?: never;
        /**
         * Set a fault drill
         * @description Makes this user's next calls to one operation go wrong. A user may have 100 drills waiting.
         */
        post: operations["createDrill"];
        /**
         * Clear fault drills
         * @description Removes all of the user's drills.
         */
        delete: operations["clearDrills"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/drills/rejections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject the next order
         * @description A drill. The exchange rejects this user's next order at one API, as a market would, and the API says so in its vendor's way. The default `reason` is `no_liquidity`.
         */
        post: operations["createRejection"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List recent requests
         * @description The user's latest requests to any API, with the reason for each refusal. Headers are never kept, and queries and bodies only on a simulated clock.
         */
        get: operations["listRequests"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/accounts/{api}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a trading account
         * @description The user's cash, equity, terms and open positions at one API, at the latest prices.
         */
        get: operations["getAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Set an account's terms
         * @description Changes the terms that are given and keeps the rest. They also apply to orders that already rest.
         */
        patch: operations["setTerms"];
        trace?: never;
    };
    "/v1/users/{userId}/accounts/{api}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an account's orders
         * @description Every order of the user at one API, in the exchange's own words.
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
    "/v1/users/{userId}/accounts/{api}/orders/{orderId}": {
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
         * Cancel an order
         * @description Cancels what has not filled of one order, and its children that have not woken. One that has finished is a 409.
         */
        delete: operations["cancelOrder"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/accounts/{api}/fills": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an account's fills
         * @description Every fill of the user at one API. An order has several when it fills in parts.
         */
        get: operations["listFills"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/wallets/{walletId}/deposits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deposit tokens
         * @description Puts paper tokens in an autotrade wallet, in place of a transfer from the chain.
         */
        post: operations["createDeposit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/clock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the clock
         * @description The time that every API goes by.
         */
        get: operations["getClock"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/clock/advance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Advance the clock
         * @description Give `to` or `seconds`. It runs everything that falls due, in time order, and then answers. The clock moves only
         *     forward, by at most 3,660 days in one call. On wall time the answer is 409.
         */
        post: operations["advanceClock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/clock/run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run or pause the clock
         * @description The simulated clock then moves by itself. If the work that falls due takes too long, it lags, and reading the clock
         *     says by how much. It never skips work. On wall time the answer is 409.
         */
        post: operations["runClock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/snapshots": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List snapshots
         * @description Every saved world.
         */
        get: operations["listSnapshots"];
        put?: never;
        /**
         * Save the world
         * @description Copies everything under a name: users, keys, market, clock, orders, timers, jobs, quotas and drills. Requests go on
         *     meanwhile. There may be 100 snapshots. On wall time, or if the name is taken, the answer is 409.
         */
        post: operations["createSnapshot"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/snapshots/{name}": {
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
         * Delete a snapshot
         * @description The present world does not change.
         */
        delete: operations["deleteSnapshot"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/snapshots/{name}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Go back to a snapshot
         * @description Replaces the whole world, in every server process, all or nothing. Keys made before the snapshot still work, and
         *     later ones do not. Requests that arrive meanwhile wait, and streams end. The clock is left standing. On wall time
         *     the answer is 409.
         */
        post: operations["restoreSnapshot"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/market-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List market events
         * @description Those that are over, under way and still to come.
         */
        get: operations["listMarketEvents"];
        put?: never;
        /**
         * Stage a market event
         * @description Lays an event over a simulated or imported symbol. Every timeframe and every API sees it, and nobody sees it before
         *     its time. Bars that have closed never change. A symbol may have 1,000 events.
         */
        post: operations["createMarketEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/market-events/{eventId}": {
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
         * Remove a market event
         * @description Once its time has come it is part of history, and the answer is 409.
         */
        delete: operations["deleteMarketEvent"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/scenarios": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List scenarios
         * @description The named sets of market events that can be staged in one call.
         */
        get: operations["listScenarios"];
        put?: never;
        /**
         * Stage a scenario
         * @description Stages all of a scenario's events on one symbol, or none. If the market is closed at `at`, it begins at the next open.
         */
        post: operations["stageScenario"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/candles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read candles
         * @description The latest closed bars, oldest first, as every API sees them.
         */
        get: operations["getCandles"];
        put?: never;
        /**
         * Import candles
         * @description Stores all of a file's bars or none. From then on the symbol is never simulated. Importing the same file again
         *     changes nothing. A file may have 2,000,000 rows. The body may also be an `.xlsx` workbook.
         */
        post: operations["importCandles"];
        /**
         * Delete candles
         * @description Removes a symbol's imported candles and its cached feed bars. Stored results keep their figures.
         */
        delete: operations["deleteCandles"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/splits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a stock's splits
         * @description Those that were recorded for it, oldest first.
         */
        get: operations["listSplits"];
        put?: never;
        /**
         * Record a split
         * @description For a stock whose imported candles are not adjusted, or one on a live feed. From the start of `date`, positions and resting orders are restated in the new shares, and earlier bars read as adjusted. A date that has passed takes effect at once. It cannot be undone.
         */
        post: operations["recordSplit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/symbols": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List symbols
         * @description The catalogue and the imported symbols, each with its source. A feed that is on may know more.
         */
        get: operations["listSymbols"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/prediction-markets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a prediction market
         * @description Opens a market at the given price, and funds its market maker with the most that it can lose.
         */
        post: operations["createPredictionMarket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/prediction-markets/{marketId}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a prediction market
         * @description Stops trading. Trades that are still waiting fail. Closing again changes nothing.
         */
        post: operations["closePredictionMarket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/prediction-markets/{marketId}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resolve a prediction market
         * @description Pays 1 mock USDC for each winning share, and writes every position to its holder's journal. The same outcome again changes nothing; the other outcome gives 409.
         */
        post: operations["resolvePredictionMarket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{userId}/predictions-account": {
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
         * Request, approve or enable predictions access
         * @description A user may request access and turn trading on or off. Approving and withdrawing access need the admin token.
         */
        patch: operations["updatePredictionsAccount"];
        trace?: never;
    };
    "/v1/users/{userId}/predictions-account/funds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add mock USDC
         * @description With no amount, claims the faucet's 1,000, once for each user. Any other amount needs the admin token.
         */
        post: operations["fundPredictionsAccount"];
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
         * @example {
         *       "status": "ok",
         *       "version": "0.1.0",
         *       "apis": [
         *         "journal",
         *         "signals",
         *         "platform"
         *       ]
         *     }
         */
        Health: {
            /**
             * @description A server that is not well does not answer 200.
             * @constant
             */
            status: "ok";
            /** @description The version of Tradefloor that is running. */
            version: string;
            /** @description The names of the APIs that it serves. */
            apis: string[];
        };
        FieldError: {
            /**
             * @description The part of the request that holds the field.
             * @enum {string}
             */
            in: "body" | "query" | "params" | "headers";
            /** @description A dotted path; empty for the body as a whole. */
            field: string;
            /** @description What is wrong with it, as the end of a sentence that starts with its name. */
            problem: string;
        };
        /** @description An RFC 9457 problem document. */
        Problem: {
            /** @description Always `about:blank`, so the status says what kind of problem it is. */
            type: string;
            /** @description The HTTP status in words. */
            title: string;
            /** @description The HTTP status. */
            status: number;
            /** @description What was wrong, for people. */
            detail: string;
            /** @description Finds the call in the request log. */
            request_id: string;
            /** @description The fields that were refused, if any. */
            errors?: components["schemas"]["FieldError"][];
            /** @description Facts about the cause, such as a line number. */
            details?: {
                [key: string]: unknown;
            };
        };
        /**
         * @example {
         *       "email": "trader@example.com",
         *       "password": "a-long-passphrase"
         *     }
         */
        Login: {
            /** @description What the user logs in with, in any case. */
            email: string;
            /** @description The user's password. */
            password: string;
        };
        /**
         * @example {
         *       "user_id": "7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837",
         *       "session_token": "eyJhbGciOiJIUzI1NiJ9.e30.example",
         *       "expires_at": "2026-03-03T14:30:00.000Z"
         *     }
         */
        Session: {
            /**
             * Format: uuid
             * @description The id of the user who is logged in.
             */
            user_id: string;
            /** @description A login token, sent as a bearer token. */
            session_token: string;
            /**
             * Format: date-time
             * @description Wall time.
             */
            expires_at: string;
        };
        /**
         * @description The secret of a login link.
         * @example {
         *       "code": "kT4vQ9xB2mW7cR1nZ8dL5hY3pF6sJ0gA"
         *     }
         */
        LoginCode: {
            /** @description The last part of the link. */
            code: string;
        };
        /**
         * @description `unlimited` lifts quotas and rate limits.
         * @enum {string}
         */
        Plan: "free" | "pro" | "unlimited";
        /**
         * @example {
         *       "id": "7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837",
         *       "email": "trader@example.com",
         *       "timezone": "America/Chicago",
         *       "plan": "pro",
         *       "tiers": {
         *         "research": "plus"
         *       },
         *       "disabled": false,
         *       "workspace_id": "c2a95b70-64de-4f13-8b27-0e7d3a1c9f46",
         *       "created_at": "2026-03-02T14:30:00.000Z"
         *     }
         */
        User: {
            /**
             * Format: uuid
             * @description The user's id, which is the same on every API.
             */
            id: string;
            /** @description Null for a user who signed up with a wallet. */
            email: string | null;
            /** @description The IANA zone in which the journal reads days. */
            timezone: string;
            plan: components["schemas"]["Plan"];
            /** @description Tiers that override the plan for one API. */
            tiers: {
                [key: string]: string;
            };
            /** @description Whether the operator has locked the user out. */
            disabled: boolean;
            /**
             * Format: uuid
             * @description The user's first research workspace.
             */
            workspace_id: string;
            /**
             * Format: date-time
             * @description When the user was made, by the server's clock.
             */
            created_at: string;
        };
        /**
         * @example {
         *       "email": "trader@example.com",
         *       "password": "a-long-passphrase",
         *       "timezone": "America/Chicago"
         *     }
         */
        NewUser: {
            /**
             * Format: email
             * @description What the user logs in with, in any case.
             */
            email: string;
            /** @description Without one the user cannot log in by password. */
            password?: string;
            /**
             * @description An IANA zone.
             * @default UTC
             */
            timezone?: string;
            /** @default pro */
            plan?: components["schemas"]["Plan"];
        };
        /**
         * @example {
         *       "id": "7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837",
         *       "session_token": "eyJhbGciOiJIUzI1NiJ9.e30.example",
         *       "workspace_id": "c2a95b70-64de-4f13-8b27-0e7d3a1c9f46",
         *       "keys": {
         *         "journal": "tvty_4fQ9xKd2EXAMPLEb7Lm1Rz8Wc3Hn6Ty0Vp5Js2Ga"
         *       }
         *     }
         */
        CreatedUser: {
            /**
             * Format: uuid
             * @description The user's id, which is the same on every API.
             */
            id: string;
            /** @description The login token. */
            session_token: string;
            /**
             * Format: uuid
             * @description The user's research workspace.
             */
            workspace_id: string;
            /** @description One key for each API, by its name, with every scope that an agent may hold. */
            keys: {
                [key: string]: string;
            };
        };
        /**
         * @example {
         *       "timezone": "Europe/London"
         *     }
         */
        UserChanges: {
            /** @description A new one. It ends all of the user's login tokens but the one that set it. */
            password?: string;
            /** @description An IANA zone. */
            timezone?: string;
            plan?: components["schemas"]["Plan"];
            /** @description By API name, a plan or one of that vendor's own tiers, such as `plus` or `team`. Null removes it. */
            tiers?: {
                [key: string]: string | null;
            };
            /** @description True refuses the user's keys and logins, stops their strategies, monitors and auto-traders, and cancels their backtests. False lets them in again, and starts nothing. */
            disabled?: boolean;
        };
        /**
         * @description A link that signs a user in to the console once.
         * @example {
         *       "url": "http://127.0.0.1:8080/console/#/link/kT4vQ9xB2mW7cR1nZ8dL5hY3pF6sJ0gA",
         *       "code": "kT4vQ9xB2mW7cR1nZ8dL5hY3pF6sJ0gA",
         *       "expires_at": "2026-03-03T15:10:00.000Z"
         *     }
         */
        LoginLink: {
            /** @description The address to open. */
            url: string;
            /** @description The secret part of it. */
            code: string;
            /**
             * Format: date-time
             * @description When it stops working, on wall time.
             */
            expires_at: string;
        };
        /**
         * @description What a console shows on every page.
         * @example {
         *       "now": "2026-03-02T15:10:00.000Z",
         *       "mode": "simulated",
         *       "speed": 60,
         *       "logs_bodies": true,
         *       "accounts": [
         *         "brokerage",
         *         "autotrade",
         *         "gateway"
         *       ],
         *       "apis": [
         *         "autotrade",
         *         "brokerage",
         *         "decisions",
         *         "gateway",
         *         "journal",
         *         "predictions",
         *         "research",
         *         "signals"
         *       ]
         *     }
         */
        Overview: {
            /**
             * Format: date-time
             * @description The server's clock.
             */
            now: string;
            /**
             * @description Which time the clock keeps.
             * @enum {string}
             */
            mode: "wall" | "simulated";
            /** @description Simulated seconds for each real second. 0 while it stands still. */
            speed: number;
            /** @description Whether the request log keeps queries and bodies. */
            logs_bodies: boolean;
            /** @description The APIs that have a trading account, the one with the latest order first. */
            accounts: string[];
            /** @description The APIs that take a key. */
            apis: string[];
        };
        /** @enum {string} */
        ApiName: "autotrade" | "brokerage" | "decisions" | "gateway" | "journal" | "predictions" | "research" | "signals";
        /**
         * @example {
         *       "id": 12,
         *       "api": "journal",
         *       "name": "weekly report",
         *       "prefix": "tvty_4fQ9xKd2",
         *       "scopes": [
         *         "read:trades",
         *         "read:catalog"
         *       ],
         *       "status": "active",
         *       "expires_at": null,
         *       "last_used_at": "2026-03-06T21:05:12.000Z",
         *       "created_at": "2026-03-02T14:30:00.000Z"
         *     }
         */
        Key: {
            /** @description The key's id, by which to revoke it. */
            id: number;
            /** @description The one API on which it works. */
            api: string;
            /** @description What lists call the key. */
            name: string;
            /** @description Its first characters, by which to recognise it. */
            prefix: string;
            /** @description What it may do, in that API's spelling. */
            scopes: string[];
            /**
             * @description Only an `active` key works.
             * @enum {string}
             */
            status: "active" | "expired" | "revoked";
            /**
             * Format: date-time
             * @description When it stops working, by the server's clock. Null for never.
             */
            expires_at: string | null;
            /**
             * Format: date-time
             * @description When it last made a call. Null if it never has.
             */
            last_used_at: string | null;
            /**
             * Format: date-time
             * @description When it was issued.
             */
            created_at: string;
        };
        /**
         * @example {
         *       "api": "journal",
         *       "name": "weekly report",
         *       "scopes": [
         *         "read:trades"
         *       ]
         *     }
         */
        NewKey: {
            /** @description The one API on which it works. */
            api: components["schemas"]["ApiName"];
            /**
             * @description What lists call the key.
             * @default key
             */
            name?: string;
            /** @description In that API's spelling. Without a list, every scope that an agent may hold. */
            scopes?: string[];
            /**
             * Format: date-time
             * @description On the server's clock.
             */
            expires_at?: string | null;
        };
        /**
         * @example {
         *       "id": "3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410",
         *       "kind": "research.backtest",
         *       "status": "running",
         *       "progress": {
         *         "phase": "simulating"
         *       },
         *       "error": null,
         *       "created_at": "2026-03-02T14:30:00.000Z",
         *       "started_at": "2026-03-02T14:30:00.040Z",
         *       "finished_at": null
         *     }
         */
        Job: {
            /**
             * Format: uuid
             * @description The job's id.
             */
            id: string;
            /** @description What it does, such as `gateway.backtest`. */
            kind: string;
            /**
             * @description Final once it is `succeeded`, `failed` or `cancelled`.
             * @enum {string}
             */
            status: "queued" | "running" | "succeeded" | "failed" | "cancelled";
            /** @description The job's latest progress event; its shape depends on the kind. */
            progress: unknown;
            /** @description Why it failed or was cancelled. Otherwise null. */
            error: string | null;
            /**
             * Format: date-time
             * @description When it was queued, by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When a worker first took it. Null while it is queued.
             */
            started_at: string | null;
            /**
             * Format: date-time
             * @description When it ended. Null until then.
             */
            finished_at: string | null;
        };
        /**
         * @description The length of one bar.
         * @enum {string}
         */
        Timeframe: "1m" | "5m" | "15m" | "30m" | "1h" | "4h" | "1d" | "1w";
        /**
         * @description What was tested, and how it did.
         * @example {
         *       "symbol": "BTC/USDT",
         *       "timeframe": "1d",
         *       "source": "simulated",
         *       "from": "2026-01-01T00:00:00.000Z",
         *       "to": "2026-02-28T00:00:00.000Z",
         *       "starting_cash": 10000,
         *       "final_equity": 10420,
         *       "total_return": 0.042,
         *       "buy_and_hold_return": 0.031,
         *       "max_drawdown": 0.018,
         *       "sharpe": 1.4,
         *       "trades": 1,
         *       "win_rate": 1,
         *       "profit_factor": null,
         *       "fees": 20
         *     }
         */
        BacktestSummary: {
            /** @description In the market's spelling. */
            symbol: string;
            /** @description The length of a bar. */
            timeframe: components["schemas"]["Timeframe"];
            /** @description Where the prices came from: `simulated`, `imported` or `feed`. */
            source: string;
            /**
             * Format: date-time
             * @description When the first bar opened.
             */
            from: string;
            /**
             * Format: date-time
             * @description When the last bar opened.
             */
            to: string;
            /** @description In USD, unless a warning names another currency. */
            starting_cash: number;
            /** @description In the currency of `starting_cash`. */
            final_equity: number;
            /** @description As a fraction of one. */
            total_return: number;
            /** @description Of the symbol over the same bars, as a fraction of one. */
            buy_and_hold_return: number;
            /** @description The deepest fall from a peak, as a fraction of one. */
            max_drawdown: number;
            /** @description The annualised Sharpe ratio. Null if equity never moved. */
            sharpe: number | null;
            /** @description A count of closed positions. */
            trades: number;
            /** @description As a fraction of one. Null with no trades. */
            win_rate: number | null;
            /** @description The ratio of gains to losses. Null with no losses. */
            profit_factor: number | null;
            /** @description In the currency of `starting_cash`. */
            fees: number;
        };
        /** @description A backtest that an API ran. */
        Backtest: {
            /**
             * Format: uuid
             * @description The id of its job.
             * @example 5e8d1c47-3b9a-4f62-a7c0-91d2e6b4f835
             */
            id: string;
            /**
             * @description The API that ran it.
             * @example gateway
             */
            api: string;
            /**
             * @description How far its job is.
             * @enum {string}
             */
            status: "succeeded" | "queued" | "running" | "failed" | "cancelled";
            /**
             * @description Why it failed.
             * @example null
             */
            error: string | null;
            /**
             * Format: date-time
             * @description When it was queued, on the server's clock.
             * @example 2026-03-02T15:10:00.000Z
             */
            created_at: string;
            /** @description Null until it succeeds, and for one that was deleted or ran before reports were kept. */
            summary: components["schemas"]["BacktestSummary"] | null;
        };
        /** @description One page of backtests. */
        Backtests: {
            /** @description Newest first. */
            backtests: components["schemas"]["Backtest"][];
            /**
             * @description For the next page. Null on the last.
             * @example null
             */
            next_cursor: string | null;
        };
        /** @description The close of one bar. */
        BacktestPoint: {
            /**
             * Format: date-time
             * @description When the bar opened.
             */
            time: string;
            /** @description In the currency of `starting_cash`. */
            equity: number;
            /** @description What the starting cash would be worth in the symbol, in the same currency. */
            buy_and_hold: number;
        };
        /** @description One calendar month, in UTC. */
        BacktestMonth: {
            /** @description As in `2026-01`. */
            month: string;
            /** @description As a fraction of one. Null if it began with no equity. */
            return: number | null;
        };
        /** @description One closed position. */
        BacktestTrade: {
            /**
             * @description Whether it gained on a rise or on a fall.
             * @enum {string}
             */
            side: "long" | "short";
            /** @description In units of the symbol. */
            quantity: number;
            /**
             * Format: date-time
             * @description When the bar of its entry opened.
             */
            opened_at: string;
            /** @description In the quote currency. */
            entry_price: number;
            /**
             * Format: date-time
             * @description When the bar of its last exit opened.
             */
            closed_at: string;
            /** @description The average of its exits, in the quote currency. */
            exit_price: number;
            /** @description What closed it, such as `stop`. */
            reason: string;
            /** @description After fees, in the currency of `starting_cash`. */
            pnl: number;
        };
        /** @description The same report for a backtest of any API. */
        BacktestReport: {
            /** @description Its figures. */
            summary: components["schemas"]["BacktestSummary"];
            /**
             * @description What to know before trusting it.
             * @example []
             */
            warnings: string[];
            /**
             * @description At most 500 evenly spaced bars, with the first and the last.
             * @example [
             *       {
             *         "time": "2026-01-01T00:00:00.000Z",
             *         "equity": 10000,
             *         "buy_and_hold": 10040
             *       },
             *       {
             *         "time": "2026-01-15T00:00:00.000Z",
             *         "equity": 10180,
             *         "buy_and_hold": 10260
             *       },
             *       {
             *         "time": "2026-01-31T00:00:00.000Z",
             *         "equity": 10000,
             *         "buy_and_hold": 9920
             *       },
             *       {
             *         "time": "2026-02-14T00:00:00.000Z",
             *         "equity": 10250,
             *         "buy_and_hold": 10130
             *       },
             *       {
             *         "time": "2026-02-28T00:00:00.000Z",
             *         "equity": 10420,
             *         "buy_and_hold": 10310
             *       }
             *     ]
             */
            curve: components["schemas"]["BacktestPoint"][];
            /**
             * @description Oldest first.
             * @example [
             *       {
             *         "month": "2026-01",
             *         "return": 0
             *       },
             *       {
             *         "month": "2026-02",
             *         "return": 0.042
             *       }
             *     ]
             */
            months: components["schemas"]["BacktestMonth"][];
            /**
             * @description The last 200 to close, oldest first.
             * @example [
             *       {
             *         "side": "long",
             *         "quantity": 0.1,
             *         "opened_at": "2026-01-06T00:00:00.000Z",
             *         "entry_price": 98000,
             *         "closed_at": "2026-02-28T00:00:00.000Z",
             *         "exit_price": 102400,
             *         "reason": "end",
             *         "pnl": 420
             *       }
             *     ]
             */
            trades: components["schemas"]["BacktestTrade"][];
        };
        /**
         * @example {
         *       "api": "gateway",
         *       "id": "12",
         *       "name": "Golden cross",
         *       "symbol": "BTC/USDT"
         *     }
         */
        RunningStrategy: {
            /** @description The API that runs it. */
            api: string;
            /** @description Its id in that API. For an auto-trader, its wallet's. */
            id: string;
            /** @description The strategy's name. */
            name: string;
            /** @description Null for an auto-trader, which trades several. */
            symbol: string | null;
        };
        /**
         * @description `latency` delays the call. `rate_limited` and `server_error` answer 429 and 500 in the vendor's envelope, and the
         *     operation does not run. `drop_reply` runs and commits it, then hangs up.
         * @enum {string}
         */
        Fault: "latency" | "rate_limited" | "server_error" | "drop_reply";
        /**
         * @example {
         *       "id": 3,
         *       "api": "journal",
         *       "operation_id": "createTrade",
         *       "fault": "drop_reply",
         *       "latency_ms": null,
         *       "remaining": 1
         *     }
         */
        Drill: {
            /** @description The drill's id. Lower ones strike first. */
            id: number;
            /** @description The API's name, as in its mount. */
            api: string;
            /** @description The operation that it strikes, as in that API's contract. */
            operation_id: string;
            fault: components["schemas"]["Fault"];
            /** @description How long it delays a call, in milliseconds of wall time. Null for no delay. */
            latency_ms: number | null;
            /** @description How many calls it has yet to strike. */
            remaining: number;
        };
        /**
         * @description The market reason that the exchange gives.
         * @enum {string}
         */
        RejectionReason: "insufficient_funds" | "halted" | "market_closed" | "no_liquidity";
        /**
         * @example {
         *       "id": 4,
         *       "api": "gateway",
         *       "reason": "halted",
         *       "remaining": 1
         *     }
         */
        Rejection: {
            /** @description Drills strike in the order of their ids. */
            id: number;
            /** @description The API whose orders it rejects. */
            api: string;
            reason: components["schemas"]["RejectionReason"];
            /** @description How many calls it has yet to strike. */
            remaining: number;
        };
        /**
         * @example {
         *       "api": "journal",
         *       "operation_id": "createTrade",
         *       "fault": "drop_reply",
         *       "calls": 1
         *     }
         */
        NewDrill: {
            /** @description The API whose operation it strikes. */
            api: components["schemas"]["ApiName"];
            /** @description As in that API's contract. */
            operation_id: string;
            fault: components["schemas"]["Fault"];
            /**
             * @description How many calls it strikes.
             * @default 1
             */
            calls?: number;
            /** @description The delay, in milliseconds of wall time. It is needed for `latency`, and delays any other fault. */
            latency_ms?: number;
        };
        /**
         * @example {
         *       "api": "gateway",
         *       "reason": "halted",
         *       "calls": 1
         *     }
         */
        NewRejection: {
            /** @description An API that places orders on the exchange. */
            api: components["schemas"]["ApiName"];
            reason?: components["schemas"]["RejectionReason"];
            /**
             * @description How many calls that place an order it strikes.
             * @default 1
             */
            calls?: number;
        };
        /**
         * @example {
         *       "request_id": "req_5c1e9a7b3d2f8046",
         *       "at": "2026-03-02T14:30:00.000Z",
         *       "api": "journal",
         *       "operation_id": "createTrade",
         *       "method": "POST",
         *       "path": "/api/v1/trades",
         *       "query": null,
         *       "body": "{\"symbol\":\"ES\"}",
         *       "status": 400,
         *       "duration_ms": 3,
         *       "error": "net_pnl is required.",
         *       "errors": [
         *         {
         *           "in": "body",
         *           "field": "net_pnl",
         *           "problem": "is required"
         *         }
         *       ]
         *     }
         */
        LoggedRequest: {
            /** @description The id that the reply gave for it. */
            request_id: string;
            /**
             * Format: date-time
             * @description When it came, by the server's clock.
             */
            at: string;
            /** @description The API's name, as in its mount. */
            api: string;
            /** @description As in that API's contract. Null if the path matched none. */
            operation_id: string | null;
            /** @description The HTTP method. */
            method: string;
            /** @description Without its query. */
            path: string;
            /** @description On a simulated clock, the first 2,000 characters of the query string, with secrets masked. */
            query: string | null;
            /** @description On a simulated clock, the first 8,000 characters of the body, with secrets masked. Of a file, only its size. */
            body: string | null;
            /** @description The HTTP status of the reply. */
            status: number;
            /** @description How long the reply took, in milliseconds of wall time. */
            duration_ms: number;
            /** @description Why it was refused. Otherwise null. */
            error: string | null;
            /** @description The first ten fields that were refused. */
            errors: components["schemas"]["FieldError"][];
        };
        /**
         * @description How an account trades. The manual's page on fill rules explains each term.
         * @example {
         *       "cash": 100000,
         *       "fee_bps": 5,
         *       "slippage_bps": 2,
         *       "volume_share": 0.1,
         *       "hours": true
         *     }
         */
        TermChanges: {
            /** @description Sets the balance in USD, and turns the cash check on. Null turns the check off. Autotrade has deposits instead, and refuses it. */
            cash?: number | null;
            /** @description The fee, in hundredths of a percent of each fill's value. Null for the vendor's own fees: on `/brokerage` that is nothing for stocks, and for crypto 15 as a maker and 25 as a taker; elsewhere it is nothing. */
            fee_bps?: number | null;
            /** @description How far market and stop orders fill against the trader, in hundredths of a percent of the price. */
            slippage_bps?: number;
            /** @description The fraction of a bar's volume that the account may take. The rest waits for later bars. Null for no limit. */
            volume_share?: number | null;
            /** @description If true, orders wait while the market is closed or its data has ended. If false, they take the latest price and say how old it is. */
            hours?: boolean;
        };
        /**
         * @description The market that a symbol belongs to. It sets the trading hours.
         * @enum {string}
         */
        Market: "Crypto" | "USStock" | "Forex" | "Futures";
        Position: {
            /** @description As its API names it. */
            symbol: string;
            market: components["schemas"]["Market"];
            /** @description The symbol whose bars price it. Null for a stablecoin. */
            market_symbol: string | null;
            /** @description In shares, coins, contracts or units of the base currency. Negative when short. */
            quantity: number;
            /** @description Of what is held, in the quote currency and without fees. */
            average_price: number;
            /** @description The latest, in the quote currency. Null if the market has none. */
            price: number | null;
            /** @description What one unit gains when the price rises by 1, in the quote currency. */
            point_value: number;
            /** @description What closing at `price` would gain before fees, in `currency`. */
            unrealized_pnl: number;
            /** @description USD, or the quote currency where the market has no rate for it. */
            currency: string;
        };
        /**
         * @example {
         *       "api": "gateway",
         *       "cash": 97499.75,
         *       "held": 1200.12,
         *       "equity": 100049.75,
         *       "other_balances": [],
         *       "terms": {
         *         "cash": 100000,
         *         "fee_bps": 1,
         *         "slippage_bps": 0,
         *         "volume_share": null,
         *         "hours": true
         *       },
         *       "positions": [
         *         {
         *           "symbol": "AAPL",
         *           "market": "USStock",
         *           "market_symbol": "AAPL",
         *           "quantity": 10,
         *           "average_price": 250,
         *           "price": 255,
         *           "point_value": 1,
         *           "unrealized_pnl": 50,
         *           "currency": "USD"
         *         }
         *       ]
         *     }
         */
        Account: {
            /** @description The API that the account is at. */
            api: string;
            /** @description In USD; for autotrade, the wallet's USDC. With no cash check it starts at 0 and may go below. */
            cash: number;
            /** @description The part of `cash` that open orders have reserved, in USD. */
            held: number;
            /** @description The cash and what the positions are worth at the latest prices, in USD. */
            equity: number;
            /** @description What the account is worth in currencies that have no rate to USD. It is not part of `equity`. */
            other_balances: {
                /** @description A currency's code or a coin's ticker. */
                currency: string;
                /** @description In that currency. */
                amount: number;
            }[];
            terms: components["schemas"]["TermChanges"];
            /** @description The open ones, oldest first. */
            positions: components["schemas"]["Position"][];
        };
        /**
         * @description A UUID.
         * @example 9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6
         */
        Id: string;
        /**
         * @example {
         *       "id": "9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6",
         *       "symbol": "AAPL",
         *       "market": "USStock",
         *       "market_symbol": "AAPL",
         *       "side": "buy",
         *       "type": "limit",
         *       "time_in_force": "gtc",
         *       "quantity": 5,
         *       "notional": null,
         *       "limit_price": 240,
         *       "stop_price": null,
         *       "status": "open",
         *       "reason": null,
         *       "note": null,
         *       "filled_quantity": 0,
         *       "average_price": null,
         *       "fees": 0,
         *       "parent_id": null,
         *       "expires_at": null,
         *       "created_at": "2026-03-02T15:10:00.000Z",
         *       "updated_at": "2026-03-02T15:10:00.000Z"
         *     }
         */
        Order: {
            id: components["schemas"]["Id"];
            /** @description As its API names it. */
            symbol: string;
            market: components["schemas"]["Market"];
            /** @description The symbol whose bars price it. Null for a stablecoin. */
            market_symbol: string | null;
            /**
             * @description A sell of what is not held opens a short where the API allows it.
             * @enum {string}
             */
            side: "buy" | "sell";
            /**
             * @description What it waits for.
             * @enum {string}
             */
            type: "market" | "limit" | "stop" | "stop_limit" | "trailing_stop";
            /**
             * @description Good till cancelled, until the session ends, immediate or cancel, fill or kill, or for the opening or the closing auction.
             * @enum {string}
             */
            time_in_force: "gtc" | "day" | "ioc" | "fok" | "opg" | "cls";
            /** @description In units. Null if its size is in dollars or is a share that is not fixed yet. */
            quantity: number | null;
            /** @description Its size in USD, if it was given so. */
            notional: number | null;
            /** @description In the quote currency. */
            limit_price: number | null;
            /** @description In the quote currency. For a trailing stop, where it stands now. */
            stop_price: number | null;
            /**
             * @description A `draft` waits for its owner or for its parent's fill. An `open` order may be partly filled.
             * @enum {string}
             */
            status: "draft" | "paused" | "open" | "filled" | "cancelled" | "expired" | "replaced" | "rejected";
            /** @description Why it ended unfilled, such as `not_enough_cash`. */
            reason: string | null;
            /** @description The same in words, or what to know about its fill. */
            note: string | null;
            /** @description In units. */
            filled_quantity: number;
            /** @description Of its fills, in the quote currency. */
            average_price: number | null;
            /** @description Of its fills, in their `currency`. */
            fees: number;
            /** @description The order whose fill wakes it. */
            parent_id: string | null;
            /**
             * Format: date-time
             * @description Null if it never expires.
             */
            expires_at: string | null;
            /**
             * Format: date-time
             * @description On the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updated_at: string;
        };
        /**
         * @example {
         *       "id": "5b0e2c1d-7a64-4c0f-9d3e-2f8a6b1c4e70",
         *       "order_id": "3f6a9c20-1b7d-4e58-8a02-c9d4e5f60718",
         *       "symbol": "AAPL",
         *       "market": "USStock",
         *       "market_symbol": "AAPL",
         *       "side": "buy",
         *       "quantity": 10,
         *       "price": 250,
         *       "fee": 0.25,
         *       "currency": "USD",
         *       "source": "simulated",
         *       "at": "2026-03-02T15:00:00.000Z"
         *     }
         */
        Fill: {
            id: components["schemas"]["Id"];
            order_id: components["schemas"]["Id"];
            /** @description As its API names it. */
            symbol: string;
            market: components["schemas"]["Market"];
            /** @description The symbol whose bars price it. Null for a stablecoin. */
            market_symbol: string | null;
            /**
             * @description That of its order.
             * @enum {string}
             */
            side: "buy" | "sell";
            /** @description In units. */
            quantity: number;
            /** @description In the quote currency, after slippage. */
            price: number;
            /** @description In `currency`. */
            fee: number;
            /** @description USD, or the quote currency where the market has no rate for it. */
            currency: string;
            /**
             * @description Where its price came from.
             * @enum {string|null}
             */
            source: "imported" | "feed" | "simulated" | null;
            /**
             * Format: date-time
             * @description The close of the bar that held it, or when the order met the latest price.
             */
            at: string;
        };
        /**
         * @description Letters, digits, dots, dashes and underscores.
         * @example before-the-crash
         */
        SnapshotName: string;
        /**
         * @example {
         *       "name": "before-the-crash",
         *       "now": "2026-03-02T14:30:00.000Z",
         *       "rows": 412,
         *       "restorable": true
         *     }
         */
        Snapshot: {
            name: components["schemas"]["SnapshotName"];
            /**
             * Format: date-time
             * @description The simulated time that it holds.
             */
            now: string;
            /** @description How many database rows it holds. */
            rows: number;
            /** @description False once the data has run on wall time since, and so may hold real work. */
            restorable: boolean;
        };
        /**
         * @description - `move`: the price changes by `percent` over `minutes`, and stays there.
         *     - `gap`: the price changes by `percent` at once, between two bars.
         *     - `halt`: there are no bars and no fills for `minutes`.
         *     - `volatility`: moves are `factor` times as large for `minutes`.
         * @enum {string}
         */
        MarketEventKind: "move" | "gap" | "halt" | "volatility";
        /**
         * @example {
         *       "id": 1,
         *       "market": "Crypto",
         *       "symbol": "BTC/USDT",
         *       "kind": "move",
         *       "at": "2027-03-02T15:00:00.000Z",
         *       "ends_at": "2027-03-02T15:20:00.000Z",
         *       "minutes": 20,
         *       "percent": -30,
         *       "factor": null,
         *       "scenario": null
         *     }
         */
        MarketEvent: {
            /** @description The event's id, by which to remove it. */
            id: number;
            market: components["schemas"]["Market"];
            /** @description As the market spells it. */
            symbol: string;
            kind: components["schemas"]["MarketEventKind"];
            /**
             * Format: date-time
             * @description When it begins.
             */
            at: string;
            /**
             * Format: date-time
             * @description When it is over. For a gap, the same as `at`.
             */
            ends_at: string;
            /** @description How long it lasts, in minutes. Null for a gap. */
            minutes: number | null;
            /** @description The price's change in a move or a gap, in percent. Otherwise null. */
            percent: number | null;
            /** @description For volatility, the size of moves as a multiple of the usual. Otherwise null. */
            factor: number | null;
            /** @description The scenario that it is part of. */
            scenario: string | null;
        };
        /**
         * @example {
         *       "market": "Crypto",
         *       "symbol": "BTC/USDT",
         *       "kind": "move",
         *       "at": "2027-03-02T15:00:00Z",
         *       "minutes": 20,
         *       "percent": -30
         *     }
         */
        NewMarketEvent: {
            market: components["schemas"]["Market"];
            /** @description A simulated or an imported one. */
            symbol: string;
            kind: components["schemas"]["MarketEventKind"];
            /**
             * Format: date-time
             * @description When it begins, rounded up to a whole minute. Default: now.
             */
            at?: string;
            /** @description How long it lasts, in minutes on the clock, for all but a gap. */
            minutes?: number;
            /** @description The price's change in a move or a gap, in percent. -30 is a fall of 30%. */
            percent?: number;
            /** @description For volatility, the size of moves as a multiple of the usual. Below 1 it calms the market. */
            factor?: number;
        };
        /**
         * @description Listing the scenarios says what each one does.
         * @enum {string}
         */
        ScenarioName: "flash_crash" | "gap_down" | "halt_reopens_lower" | "bear_market" | "short_squeeze";
        /**
         * @example {
         *       "name": "gap_down",
         *       "description": "The next session opens 12% lower."
         *     }
         */
        Scenario: {
            name: components["schemas"]["ScenarioName"];
            /** @description What it does to the price. */
            description: string;
        };
        /**
         * @example {
         *       "scenario": "flash_crash",
         *       "market": "Crypto",
         *       "symbol": "ETH/USDT"
         *     }
         */
        NewScenario: {
            scenario: components["schemas"]["ScenarioName"];
            market: components["schemas"]["Market"];
            /** @description A simulated or an imported one. */
            symbol: string;
            /**
             * Format: date-time
             * @description When it begins, rounded up to a whole minute. Default: now.
             */
            at?: string;
        };
        /**
         * @description Where the bars come from. `simulated` bars are made up.
         * @enum {string}
         */
        Source: "imported" | "feed" | "simulated";
        /**
         * @example {
         *       "market": "Crypto",
         *       "symbol": "ETH/USDT",
         *       "timeframe": "1d",
         *       "source": "imported",
         *       "candles": [
         *         {
         *           "time": "2024-01-01T00:00:00.000Z",
         *           "open": 2281.9,
         *           "high": 2352.4,
         *           "low": 2265.2,
         *           "close": 2352,
         *           "volume": 216702
         *         },
         *         {
         *           "time": "2024-01-02T00:00:00.000Z",
         *           "open": 2352.1,
         *           "high": 2431.3,
         *           "low": 2341,
         *           "close": 2355.3,
         *           "volume": 458041
         *         },
         *         {
         *           "time": "2024-01-03T00:00:00.000Z",
         *           "open": 2355.3,
         *           "high": 2385.6,
         *           "low": 2203.8,
         *           "close": 2214.7,
         *           "volume": 612530
         *         },
         *         {
         *           "time": "2024-01-04T00:00:00.000Z",
         *           "open": 2214.7,
         *           "high": 2294.1,
         *           "low": 2205.4,
         *           "close": 2268.9,
         *           "volume": 391204
         *         },
         *         {
         *           "time": "2024-01-05T00:00:00.000Z",
         *           "open": 2268.9,
         *           "high": 2279.5,
         *           "low": 2211.6,
         *           "close": 2262.4,
         *           "volume": 337815
         *         },
         *         {
         *           "time": "2024-01-06T00:00:00.000Z",
         *           "open": 2262.4,
         *           "high": 2270.8,
         *           "low": 2218.3,
         *           "close": 2241.5,
         *           "volume": 170466
         *         },
         *         {
         *           "time": "2024-01-07T00:00:00.000Z",
         *           "open": 2241.5,
         *           "high": 2258.2,
         *           "low": 2204.9,
         *           "close": 2221.1,
         *           "volume": 188930
         *         },
         *         {
         *           "time": "2024-01-08T00:00:00.000Z",
         *           "open": 2221.1,
         *           "high": 2359.7,
         *           "low": 2168.4,
         *           "close": 2330.6,
         *           "volume": 489377
         *         },
         *         {
         *           "time": "2024-01-09T00:00:00.000Z",
         *           "open": 2330.6,
         *           "high": 2372.9,
         *           "low": 2228.5,
         *           "close": 2344.2,
         *           "volume": 470148
         *         },
         *         {
         *           "time": "2024-01-10T00:00:00.000Z",
         *           "open": 2344.2,
         *           "high": 2640.3,
         *           "low": 2339.8,
         *           "close": 2583.7,
         *           "volume": 803692
         *         }
         *       ]
         *     }
         */
        Candles: {
            market: components["schemas"]["Market"];
            /** @description In the market's own spelling. */
            symbol: string;
            timeframe: components["schemas"]["Timeframe"];
            source: components["schemas"]["Source"];
            /** @description Closed bars, oldest first. */
            candles: {
                /**
                 * Format: date-time
                 * @description When the bar opens.
                 */
                time: string;
                /** @description The first price, in the quote currency. */
                open: number;
                /** @description The highest price, in the quote currency. */
                high: number;
                /** @description The lowest price, in the quote currency. */
                low: number;
                /** @description The last price, in the quote currency. */
                close: number;
                /** @description What traded, in units of the asset, or as an imported file gave it. */
                volume: number;
            }[];
        };
        /**
         * @example {
         *       "market": "Crypto",
         *       "symbol": "ETH/USDT",
         *       "timeframe": "1h",
         *       "bars": 743,
         *       "first": "2024-01-01T00:00:00.000Z",
         *       "last": "2024-01-31T23:00:00.000Z",
         *       "added": 743,
         *       "replaced": 0,
         *       "gap_count": 1,
         *       "gaps": [
         *         {
         *           "from": "2024-01-17T03:00:00.000Z",
         *           "to": "2024-01-17T04:00:00.000Z",
         *           "missing_bars": 1
         *         }
         *       ],
         *       "warnings": []
         *     }
         */
        CandleImport: {
            market: components["schemas"]["Market"];
            /** @description In the market's own spelling. */
            symbol: string;
            timeframe: components["schemas"]["Timeframe"];
            /** @description How many distinct bars the file holds. */
            bars: number;
            /**
             * Format: date-time
             * @description When the first bar opens.
             */
            first: string;
            /**
             * Format: date-time
             * @description When the last bar opens.
             */
            last: string;
            /** @description How many bars were new. */
            added: number;
            /** @description How many took the place of stored ones. */
            replaced: number;
            /** @description How many gaps the file has. Times when the market was closed do not count. */
            gap_count: number;
            /** @description The first 100. */
            gaps: {
                /**
                 * Format: date-time
                 * @description When the bar before the gap closes.
                 */
                from: string;
                /**
                 * Format: date-time
                 * @description When the next stored bar opens.
                 */
                to: string;
                /** @description How many bars are missing. */
                missing_bars: number;
            }[];
            /** @description What may be wrong with the file, or what the import changes. */
            warnings: string[];
        };
        /**
         * @example {
         *       "symbol": "ACME",
         *       "date": "2024-06-10",
         *       "new_shares": 4,
         *       "old_shares": 1
         *     }
         */
        Split: {
            /** @description A symbol of the `USStock` market. */
            symbol: string;
            /**
             * Format: date
             * @description The first day that trades at the new price.
             */
            date: string;
            /** @description How many shares `old_shares` become: 4 for a 4-for-1 split. */
            new_shares: number;
            /** @description How many shares become `new_shares`: 1 for a 4-for-1 split, and 10 for a 1-for-10 reverse split. */
            old_shares: number;
        };
        /**
         * @example {
         *       "market": "Crypto",
         *       "symbol": "ETH/USDT",
         *       "name": "Ether",
         *       "source": "imported",
         *       "imported": [
         *         {
         *           "timeframe": "1h",
         *           "bars": 743,
         *           "first": "2024-01-01T00:00:00.000Z",
         *           "last": "2024-01-31T23:00:00.000Z"
         *         }
         *       ]
         *     }
         */
        Listing: {
            market: components["schemas"]["Market"];
            /** @description In the market's own spelling. */
            symbol: string;
            /** @description The asset's full name. */
            name: string;
            source: components["schemas"]["Source"];
            /** @description The stored candles, one row for each timeframe. */
            imported: {
                timeframe: components["schemas"]["Timeframe"];
                /** @description How many bars are stored. */
                bars: number;
                /**
                 * Format: date-time
                 * @description When the first opens.
                 */
                first: string;
                /**
                 * Format: date-time
                 * @description When the last opens.
                 */
                last: string;
            }[];
        };
        /** @description What the operator has said about the clinical trial behind a market. */
        Trial: {
            /** @description The company that runs the trial. */
            sponsorName?: string | null;
            /** @description Its stock symbol. */
            sponsorTicker?: string | null;
            /** @description The trial's number at ClinicalTrials.gov. */
            nctNumber?: string | null;
            /** @description Such as `Phase 3`. */
            phase?: string | null;
            /** @description How far the trial has got, in the operator's words. */
            currentStatus?: string | null;
            /** @description What the trial tests. */
            summary?: string | null;
            /** @description The result on which the market resolves. */
            marketPrimaryEndpoint?: string | null;
            /** @description The operator's confidence in that endpoint, from 0 to 100. It has no effect on prices. */
            marketEndpointConfidence?: number | null;
        };
        /**
         * @example {
         *       "marketId": "rain-on-launch-day",
         *       "title": "Will it rain on launch day?",
         *       "priceYes": 0.3,
         *       "liquidityUsd": 5000
         *     }
         */
        NewPredictionMarket: {
            /** @description Unique, whatever its case. */
            marketId: string;
            /** @description The question that the market settles. */
            title: string;
            /** @description The opening price of a YES share, in mock USDC, between 0 and 1. */
            priceYes: number;
            /**
             * @description The market maker's b, in mock USDC. The larger it is, the less a trade moves the price.
             * @default 1000
             */
            liquidityUsd?: number;
            /**
             * Format: date-time
             * @description Trading stops at this time on the server's clock.
             */
            closeTime?: string;
            trial?: components["schemas"]["Trial"];
        };
        /**
         * @example {
         *       "marketId": "rain-on-launch-day",
         *       "title": "Will it rain on launch day?",
         *       "status": "deployed",
         *       "priceYes": 0.3,
         *       "liquidityUsd": 5000,
         *       "resolvedOutcome": null
         *     }
         */
        PredictionMarket: {
            /** @description The market's id on the predictions API. */
            marketId: string;
            /** @description The question that the market settles. */
            title: string;
            /**
             * @description Only a `deployed` market trades.
             * @enum {string}
             */
            status: "deployed" | "closed" | "resolved";
            /** @description The price of a YES share now, in mock USDC, from 0 to 1. */
            priceYes: number;
            /** @description The market maker's b, in mock USDC. The larger it is, the less a trade moves the price. */
            liquidityUsd: number;
            /**
             * @description The side that won. Null until the market is resolved.
             * @enum {string|null}
             */
            resolvedOutcome: "YES" | "NO" | null;
        };
        /**
         * @example {
         *       "access": "approved",
         *       "tradingEnabled": true,
         *       "cashUsd": 100
         *     }
         */
        PredictionsAccount: {
            /**
             * @description Whether the user has asked for the API, and an admin has approved it.
             * @enum {string}
             */
            access: "none" | "requested" | "approved";
            /** @description The user's own switch. Trading also needs `access` to be `approved`. */
            tradingEnabled: boolean;
            /** @description Cash to spend, in mock USDC. */
            cashUsd: number;
        };
    };
    responses: {
        /** @description The request does not fit the contract, or breaks a rule. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Bad Request",
                 *       "status": 400,
                 *       "detail": "timezone must be an IANA zone, such as America/New_York.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description A rate limit is reached. See `Retry-After`. */
        RateLimited: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Too Many Requests",
                 *       "status": 429,
                 *       "detail": "The rate limit of 30 requests (login) is reached. Retry in 12 s.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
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
                 *       "type": "about:blank",
                 *       "title": "Service Unavailable",
                 *       "status": 503,
                 *       "detail": "The database is not available. Retry shortly.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The credential is missing, wrong or expired. */
        Unauthenticated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Unauthorized",
                 *       "status": 401,
                 *       "detail": "No credential was sent.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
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
                 *       "type": "about:blank",
                 *       "title": "Payload Too Large",
                 *       "status": 413,
                 *       "detail": "The body is larger than the limit of 1048576 bytes.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The caller may not do this. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Forbidden",
                 *       "status": 403,
                 *       "detail": "The limit of 25 active keys is reached. Revoke one.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The request clashes with the present state. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "detail": "A user with this email already exists.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description It does not exist, or belongs to another user. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "detail": "There is no such user.",
                 *       "request_id": "0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: {
        /** @description How many to return. */
        Limit: number;
        /**
         * @description The user's id, or `me` with a login token. A login token reaches only its own user.
         * @example me
         */
        UserId: string;
        /**
         * @description The id that the API gave the job or backtest, with or without hyphens.
         * @example 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
         */
        JobId: string;
        /** @description The `next_cursor` of the page before. */
        Cursor: string;
        /**
         * @description An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
         * @example gateway
         */
        AccountApi: components["schemas"]["ApiName"];
        /**
         * @description The snapshot's name.
         * @example before-the-crash
         */
        SnapshotName: components["schemas"]["SnapshotName"];
        /**
         * @description `BTCUSDT`, `BTC/USDT` and `BTC` are one symbol.
         * @example ETHUSDT
         */
        Symbol: string;
        /**
         * @description The market that the symbol trades in.
         * @example Crypto
         */
        Market: components["schemas"]["Market"];
        /**
         * @description The prediction market's id.
         * @example rain-on-launch-day
         */
        MarketId: string;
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
            /** @description The server is ready. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Prometheus text format. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example tradefloor_requests_total{api="journal",operation="listTrades",status="200"} 42 */
                    "text/plain": string;
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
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
                "application/json": components["schemas"]["Login"];
            };
        };
        responses: {
            /** @description A login token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    useLoginLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LoginCode"];
            };
        };
        responses: {
            /** @description A login token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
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
    logOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The token has ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description Only this address, in any case. */
                email?: string;
                /** @description The previous page's `next_cursor`. */
                cursor?: string;
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of users. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description In order of id. */
                        users: components["schemas"]["User"][];
                        /**
                         * @description Send it as `cursor` for the next page. Null on the last.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createUser: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewUser"];
            };
        };
        responses: {
            /** @description The user's credentials. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedUser"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserChanges"];
            };
        };
        responses: {
            /** @description The changed user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837",
                     *       "email": "trader@example.com",
                     *       "timezone": "Europe/London",
                     *       "plan": "pro",
                     *       "tiers": {
                     *         "research": "plus"
                     *       },
                     *       "disabled": false,
                     *       "workspace_id": "c2a95b70-64de-4f13-8b27-0e7d3a1c9f46",
                     *       "created_at": "2026-03-02T14:30:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["User"];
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
    createSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A login token. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createLoginLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The link. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LoginLink"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getOverview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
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
                    "application/json": components["schemas"]["Overview"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    setOrganisation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "org_id": "c2a95b70-64de-4f13-8b27-0e7d3a1c9f46"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description Any UUID. Users who have the same one are in one organisation.
                     */
                    org_id: string;
                };
            };
        };
        responses: {
            /** @description The user is in that organisation. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listKeys: {
        parameters: {
            query?: {
                /** @description Only this API's keys. */
                api?: components["schemas"]["ApiName"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The keys, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        keys: components["schemas"]["Key"][];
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
    createKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewKey"];
            };
        };
        responses: {
            /** @description The key. `token` is shown only here. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The key as lists show it. */
                        key: components["schemas"]["Key"];
                        /**
                         * @description The secret. It cannot be read again.
                         * @example tvty_4fQ9xKd2EXAMPLEb7Lm1Rz8Wc3Hn6Ty0Vp5Js2Ga
                         */
                        token: string;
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
    revokeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The key's id.
                 * @example 12
                 */
                keyId: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key is revoked. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listUnfinishedJobs: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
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
                        /** @description Oldest first. */
                        jobs: components["schemas"]["Job"][];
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
    getJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The id that the API gave the job or backtest, with or without hyphens.
                 * @example 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
                 */
                jobId: components["parameters"]["JobId"];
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
                    "application/json": components["schemas"]["Job"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    cancelJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The id that the API gave the job or backtest, with or without hyphens.
                 * @example 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
                 */
                jobId: components["parameters"]["JobId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancelled job. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410",
                     *       "kind": "research.backtest",
                     *       "status": "cancelled",
                     *       "progress": {
                     *         "phase": "simulating"
                     *       },
                     *       "error": "The job was cancelled.",
                     *       "created_at": "2026-03-02T14:30:00.000Z",
                     *       "started_at": "2026-03-02T14:30:00.040Z",
                     *       "finished_at": "2026-03-02T14:30:02.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Job"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBacktests: {
        parameters: {
            query?: {
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The backtests. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Backtests"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBacktestReport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The id that the API gave the job or backtest, with or without hyphens.
                 * @example 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
                 */
                jobId: components["parameters"]["JobId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BacktestReport"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listRunningStrategies: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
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
                        /** @description Grouped by API. */
                        strategies: components["schemas"]["RunningStrategy"][];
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
    stopStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The API that runs it.
                 * @example gateway
                 */
                api: string;
                /**
                 * @description Its id, as the list of running strategies gives it.
                 * @example 12
                 */
                strategyId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It has stopped. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listDrills: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The drills. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The drills that delay or fail calls. */
                        drills: components["schemas"]["Drill"][];
                        /** @description The drills that reject orders. */
                        rejections: components["schemas"]["Rejection"][];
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
    createDrill: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewDrill"];
            };
        };
        responses: {
            /** @description The drill. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Drill"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    clearDrills: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No drill is left. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createRejection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRejection"];
            };
        };
        responses: {
            /** @description The drill. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rejection"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listRequests: {
        parameters: {
            query?: {
                /** @description Only requests to this API. */
                api?: components["schemas"]["ApiName"];
                /** @description Only requests that were refused or failed. */
                failed?: boolean;
                /** @description Only calls of this operation. */
                operation_id?: string;
                /** @description Only requests with this method. */
                method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
                /** @description Only requests that got this HTTP status. */
                status?: number;
                /** @description Only requests at or after this time on the server's clock. */
                since?: string;
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The requests, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        requests: components["schemas"]["LoggedRequest"][];
                        /**
                         * @description Null on the last page.
                         * @example null
                         */
                        next_cursor: string | null;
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
    getAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
                 * @example gateway
                 */
                api: components["parameters"]["AccountApi"];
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
    setTerms: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
                 * @example gateway
                 */
                api: components["parameters"]["AccountApi"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TermChanges"];
            };
        };
        responses: {
            /** @description The account, under its new terms. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "api": "gateway",
                     *       "cash": 100000,
                     *       "held": 1200.12,
                     *       "equity": 102550,
                     *       "other_balances": [],
                     *       "terms": {
                     *         "cash": 100000,
                     *         "fee_bps": 5,
                     *         "slippage_bps": 2,
                     *         "volume_share": 0.1,
                     *         "hours": true
                     *       },
                     *       "positions": [
                     *         {
                     *           "symbol": "AAPL",
                     *           "market": "USStock",
                     *           "market_symbol": "AAPL",
                     *           "quantity": 10,
                     *           "average_price": 250,
                     *           "price": 255,
                     *           "point_value": 1,
                     *           "unrealized_pnl": 50,
                     *           "currency": "USD"
                     *         }
                     *       ]
                     *     }
                     */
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
    listOrders: {
        parameters: {
            query?: {
                /** @description Only orders that are drafts, paused or open. */
                unfinished?: boolean;
                /** @description Only those that this market symbol prices, as the reply's `market_symbol` spells it. */
                symbol?: string;
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
                 * @example gateway
                 */
                api: components["parameters"]["AccountApi"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The orders, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description One page. */
                        orders: components["schemas"]["Order"][];
                        /**
                         * @description Null on the last page.
                         * @example null
                         */
                        next_cursor: string | null;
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
    cancelOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
                 * @example gateway
                 */
                api: components["parameters"]["AccountApi"];
                /**
                 * @description The order's id. The gateway's `order_uid` is the same without dashes, and works too.
                 * @example 9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6
                 */
                orderId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancelled order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6",
                     *       "symbol": "AAPL",
                     *       "market": "USStock",
                     *       "market_symbol": "AAPL",
                     *       "side": "buy",
                     *       "type": "limit",
                     *       "time_in_force": "gtc",
                     *       "quantity": 5,
                     *       "notional": null,
                     *       "limit_price": 240,
                     *       "stop_price": null,
                     *       "status": "cancelled",
                     *       "reason": "cancelled",
                     *       "note": "Cancelled through /platform.",
                     *       "filled_quantity": 0,
                     *       "average_price": null,
                     *       "fees": 0,
                     *       "parent_id": null,
                     *       "expires_at": null,
                     *       "created_at": "2026-03-02T15:10:00.000Z",
                     *       "updated_at": "2026-03-02T15:25:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listFills: {
        parameters: {
            query?: {
                /** @description Only this order's. */
                order_id?: components["schemas"]["Id"];
                /** @description Only those that this market symbol prices, as the reply's `market_symbol` spells it. */
                symbol?: string;
                /** @description How many to return. */
                limit?: components["parameters"]["Limit"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
                 * @example gateway
                 */
                api: components["parameters"]["AccountApi"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The fills, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description One page. */
                        fills: components["schemas"]["Fill"][];
                        /**
                         * @description Null on the last page.
                         * @example null
                         */
                        next_cursor: string | null;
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
    createDeposit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A wallet's id, from `/autotrade/api/v1/me`.
                 * @example 20c949f1-e025-4f76-855b-9cd1de926d3a
                 */
                walletId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "So11111111111111111111111111111111111111112",
                 *       "amount": 5
                 *     }
                 */
                "application/json": {
                    /** @description A mint from `/autotrade/api/v1/tokens`. */
                    token: string;
                    /** @description In whole tokens, with no more places than the token has. Text keeps every digit. */
                    amount: number | string;
                };
            };
        };
        responses: {
            /** @description The deposit, and the wallet's new balance of that token. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "signature": "3n2iVhW3irLPnFLAYLAT5gn29SaSbjETZZrbSEs7a2LXeLuLPncr1cz5icvwrGWPuzAwRKEKf39PmKqo3k8CLyfG",
                     *       "token": "So11111111111111111111111111111111111111112",
                     *       "amount": "5",
                     *       "balance": "5"
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description The transaction's signature, as the wallet's history shows it.
                         * @example 4hXTCkRzt9WyecNzV1XPgCDfGAZzQKNxLXgynz5QDuWWPSAZBZSHptvWRL3BjCvz
                         */
                        signature: string;
                        /**
                         * @description The mint that was deposited.
                         * @example So11111111111111111111111111111111111111112
                         */
                        token: string;
                        /**
                         * @description What was deposited, in whole tokens.
                         * @example 5
                         */
                        amount: string;
                        /**
                         * @description What the wallet now holds of it, in whole tokens.
                         * @example 6.5
                         */
                        balance: string;
                    };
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
    getClock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The clock. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "now": "2026-03-02T14:30:00.000Z",
                     *       "mode": "simulated",
                     *       "speed": 60,
                     *       "lag_seconds": 0,
                     *       "seed": 7
                     *     }
                     */
                    "application/json": {
                        /**
                         * Format: date-time
                         * @description The server's time, in UTC.
                         */
                        now: string;
                        /**
                         * @description Only a `simulated` clock can be advanced, run or restored.
                         * @enum {string}
                         */
                        mode: "wall" | "simulated";
                        /** @description Simulated seconds for each real one. It is 0 while the clock stands, and 1 on wall time. */
                        speed: number;
                        /** @description How many simulated seconds a running clock is behind, because the work that falls due takes too long. */
                        lag_seconds: number;
                        /** @description The `--seed` that the data was made with, which has no unit. Null for none. */
                        seed: number | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    advanceClock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "to": "2026-04-01T00:00:00Z"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: date-time
                     * @description The time to reach, with `Z` or an offset.
                     */
                    to?: string;
                    /** @description How far to go from the present time, in seconds. */
                    seconds?: number;
                };
            };
        };
        responses: {
            /** @description The clock has arrived. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "now": "2026-04-01T00:00:00.000Z",
                     *       "timers_fired": 31,
                     *       "timers_deferred": 0
                     *     }
                     */
                    "application/json": {
                        /**
                         * Format: date-time
                         * @description The time that the clock has reached.
                         */
                        now: string;
                        /** @description How many pieces of due work ran on the way. */
                        timers_fired: number;
                        /** @description How many failed, for instance on a feed that is down. Each is logged and tried again. */
                        timers_deferred: number;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    runClock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "speed": 60
                 *     }
                 */
                "application/json": {
                    /** @description Simulated seconds for each real one. 0 stops it. */
                    speed: number;
                };
            };
        };
        responses: {
            /** @description The clock has the new speed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "now": "2026-03-02T14:30:00.000Z"
                     *     }
                     */
                    "application/json": {
                        /**
                         * Format: date-time
                         * @description Where the clock stands.
                         */
                        now: string;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSnapshots: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The snapshots. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description In order of name. */
                        snapshots: components["schemas"]["Snapshot"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createSnapshot: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "before-the-crash"
                 *     }
                 */
                "application/json": {
                    name: components["schemas"]["SnapshotName"];
                };
            };
        };
        responses: {
            /** @description The snapshot. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Snapshot"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteSnapshot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The snapshot's name.
                 * @example before-the-crash
                 */
                name: components["parameters"]["SnapshotName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The snapshot is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    restoreSnapshot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The snapshot's name.
                 * @example before-the-crash
                 */
                name: components["parameters"]["SnapshotName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The world is as it was. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "now": "2026-03-02T14:30:00.000Z"
                     *     }
                     */
                    "application/json": {
                        /**
                         * Format: date-time
                         * @description Where the clock stands.
                         */
                        now: string;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listMarketEvents: {
        parameters: {
            query?: {
                /** @description Only this market's. */
                market?: components["schemas"]["Market"];
                /** @description Only this symbol's. */
                symbol?: string;
                /** @description How many to return. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The events, earliest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description One page. */
                        events: components["schemas"]["MarketEvent"][];
                        /**
                         * @description Null on the last page.
                         * @example null
                         */
                        next_cursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createMarketEvent: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewMarketEvent"];
            };
        };
        responses: {
            /** @description The event. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketEvent"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteMarketEvent: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The event's `id`.
                 * @example 1
                 */
                eventId: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The event will not happen. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listScenarios: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The scenarios. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description All of them. */
                        scenarios: components["schemas"]["Scenario"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    stageScenario: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewScenario"];
            };
        };
        responses: {
            /** @description Its events. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "events": [
                     *         {
                     *           "id": 2,
                     *           "market": "Crypto",
                     *           "symbol": "ETH/USDT",
                     *           "kind": "move",
                     *           "at": "2026-03-02T14:30:00.000Z",
                     *           "ends_at": "2026-03-02T14:40:00.000Z",
                     *           "minutes": 10,
                     *           "percent": -20,
                     *           "factor": null,
                     *           "scenario": "flash_crash"
                     *         },
                     *         {
                     *           "id": 3,
                     *           "market": "Crypto",
                     *           "symbol": "ETH/USDT",
                     *           "kind": "move",
                     *           "at": "2026-03-02T14:45:00.000Z",
                     *           "ends_at": "2026-03-02T15:15:00.000Z",
                     *           "minutes": 30,
                     *           "percent": 25,
                     *           "factor": null,
                     *           "scenario": "flash_crash"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": {
                        /** @description Earliest first. */
                        events: components["schemas"]["MarketEvent"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getCandles: {
        parameters: {
            query: {
                /** @description Without it every market is searched. */
                market?: components["schemas"]["Market"];
                /**
                 * @description `BTCUSDT`, `BTC/USDT` and `BTC` are one symbol.
                 * @example ETHUSDT
                 */
                symbol: components["parameters"]["Symbol"];
                /**
                 * @description The bars' length.
                 * @example 1d
                 */
                timeframe: components["schemas"]["Timeframe"];
                /** @description Only bars that open before this. */
                before?: string;
                /** @description How many bars. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bars and their source. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Candles"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    importCandles: {
        parameters: {
            query: {
                /**
                 * @description The market that the symbol trades in.
                 * @example Crypto
                 */
                market: components["parameters"]["Market"];
                /**
                 * @description `BTCUSDT`, `BTC/USDT` and `BTC` are one symbol.
                 * @example ETHUSDT
                 */
                symbol: components["parameters"]["Symbol"];
                /** @description Checked against the spacing of the bars, which decides when this is left out. */
                timeframe?: components["schemas"]["Timeframe"];
                /** @description Of times that state none. */
                timezone?: string;
                /** @description For dates that can be read both ways. */
                date_order?: "mdy" | "dmy" | "ymd";
                /** @description For numbers that can be read both ways. */
                decimal_mark?: "." | ",";
                /** @description Scale each bar by `Adj Close` ÷ `Close`. */
                adjusted?: boolean;
                /** @description Overwrite stored bars that differ. */
                replace?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example Date,Open,High,Low,Close,Volume
                 *     2024-01-01,2281.9,2352.4,2265.2,2352.0,216702
                 *     2024-01-02,2352.1,2431.3,2341.0,2355.3,458041
                 */
                "text/csv": string;
            };
        };
        responses: {
            /** @description What the file held. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CandleImport"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteCandles: {
        parameters: {
            query: {
                /**
                 * @description The market that the symbol trades in.
                 * @example Crypto
                 */
                market: components["parameters"]["Market"];
                /**
                 * @description `BTCUSDT`, `BTC/USDT` and `BTC` are one symbol.
                 * @example ETHUSDT
                 */
                symbol: components["parameters"]["Symbol"];
                /** @description Only this timeframe. */
                timeframe?: components["schemas"]["Timeframe"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The candles are gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSplits: {
        parameters: {
            query: {
                /**
                 * @description `BTCUSDT`, `BTC/USDT` and `BTC` are one symbol.
                 * @example ETHUSDT
                 */
                symbol: components["parameters"]["Symbol"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The splits. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description At most 100. */
                        splits: components["schemas"]["Split"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    recordSplit: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Split"];
            };
        };
        responses: {
            /** @description The split. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Split"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSymbols: {
        parameters: {
            query?: {
                /** @description Only this market. */
                market?: components["schemas"]["Market"];
                /** @description Part of a symbol or a name. */
                keyword?: string;
            };
            header?: never;
            path?: never;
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
                        /** @description Those that pass the filters. */
                        symbols: components["schemas"]["Listing"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createPredictionMarket: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewPredictionMarket"];
            };
        };
        responses: {
            /** @description The market. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PredictionMarket"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    closePredictionMarket: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The prediction market's id.
                 * @example rain-on-launch-day
                 */
                marketId: components["parameters"]["MarketId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The market. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "marketId": "rain-on-launch-day",
                     *       "title": "Will it rain on launch day?",
                     *       "status": "closed",
                     *       "priceYes": 0.3,
                     *       "liquidityUsd": 5000,
                     *       "resolvedOutcome": null
                     *     }
                     */
                    "application/json": components["schemas"]["PredictionMarket"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    resolvePredictionMarket: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The prediction market's id.
                 * @example rain-on-launch-day
                 */
                marketId: components["parameters"]["MarketId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "outcome": "YES"
                 *     }
                 */
                "application/json": {
                    /**
                     * @description The side whose shares pay out.
                     * @enum {string}
                     */
                    outcome: "YES" | "NO";
                };
            };
        };
        responses: {
            /** @description The market, after the payouts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "marketId": "rain-on-launch-day",
                     *       "title": "Will it rain on launch day?",
                     *       "status": "resolved",
                     *       "priceYes": 1,
                     *       "liquidityUsd": 5000,
                     *       "resolvedOutcome": "YES"
                     *     }
                     */
                    "application/json": components["schemas"]["PredictionMarket"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updatePredictionsAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "tradingEnabled": true
                 *     }
                 */
                "application/json": {
                    /**
                     * @description Whether the user has asked for the API, and an admin has approved it.
                     * @enum {string}
                     */
                    access?: "none" | "requested" | "approved";
                    /** @description The user's own switch. Trading also needs `access` to be `approved`. */
                    tradingEnabled?: boolean;
                };
            };
        };
        responses: {
            /** @description The account. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PredictionsAccount"];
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
    fundPredictionsAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The user's id, or `me` with a login token. A login token reaches only its own user.
                 * @example me
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amountUsd": 500
                 *     }
                 */
                "application/json": {
                    /** @description What to add, in mock USDC. */
                    amountUsd?: number;
                };
            };
        };
        responses: {
            /** @description The account. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "access": "approved",
                     *       "tradingEnabled": true,
                     *       "cashUsd": 600
                     *     }
                     */
                    "application/json": components["schemas"]["PredictionsAccount"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
