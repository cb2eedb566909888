// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/api/v1/account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the account
         * @description Approval, cash, and what still stands between the account and its first trade.
         */
        get: operations["getAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/positions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List positions
         * @description Each holding from its first buy until it is sold or resolved, newest first, with its profit and loss.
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
    "/api/v1/markets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List markets
         * @description The newest 1,000 markets, whether open, closed or resolved.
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
    "/api/v1/markets/{identifier}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a market
         * @description One market, with its latest 120 prices (oldest first) and its latest 10 trades (newest first).
         */
        get: operations["getMarket"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/markets/{identifier}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a market's price history
         * @description The price after each trade, newest first, back to the opening price.
         */
        get: operations["getPriceHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/quote": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Quote a trade
         * @description Checks a trade as a submission would, and gives what would fill now, price impact included.
         */
        post: operations["quoteTrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List trades
         * @description The account's 50 latest trades.
         */
        get: operations["listTrades"];
        put?: never;
        /**
         * Submit a trade
         * @description Accepts the trade at the present quote and settles it in the background. Poll it until it is `settled` or `failed`. An account may have 1,000 trades waiting.
         */
        post: operations["submitTrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{tradeId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a trade
         * @description A trade as it stands now.
         */
        get: operations["getTrade"];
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
        Readiness: {
            /** @description Approved, enabled, and holding cash or shares. */
            canTrade: boolean;
            needsAdminApproval: boolean;
            /** @description Trading is not enabled, or there is nothing to trade with. */
            needsWebSetup: boolean;
            /** @description There is no cash. This blocks only buys. */
            needsFunds: boolean;
            needsTradingSetup: boolean;
            setupUrl: string;
            message: string;
        };
        /**
         * @example {
         *       "account": {
         *         "id": "7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837",
         *         "name": "default",
         *         "status": "active",
         *         "apiTradingEnabled": true
         *       },
         *       "balances": {
         *         "cashUsd": 75
         *       },
         *       "readiness": {
         *         "canTrade": true,
         *         "needsAdminApproval": false,
         *         "needsWebSetup": false,
         *         "needsFunds": false,
         *         "needsTradingSetup": false,
         *         "setupUrl": "/platform/v1/users/me/predictions-account",
         *         "message": "The account is ready to trade."
         *       },
         *       "environment": {
         *         "season": "Season 4",
         *         "mode": "mock-USDC sandbox",
         *         "realMoney": false
         *       }
         *     }
         */
        AccountOverview: {
            account: {
                /** Format: uuid */
                id: string;
                /** @description The name of the calling key. */
                name: string;
                /** @enum {string} */
                status: "active" | "pending" | "not_requested";
                apiTradingEnabled: boolean;
            };
            balances: {
                cashUsd: number;
            };
            readiness: components["schemas"]["Readiness"];
            environment: {
                season: string;
                mode: string;
                /** @constant */
                realMoney: false;
            };
        };
        Error: {
            error: {
                code: string;
                message: string;
                requestId: string;
                /** @description `fields` maps each refused field to its fault; `reason` is the code that a failed trade would have. */
                details: {
                    [key: string]: unknown;
                };
            };
        };
        /** @enum {string} */
        Side: "YES" | "NO";
        /**
         * @example {
         *       "marketId": "fictional-lumizar-phase-3",
         *       "title": "(Fictional) Will Lumizar cut migraine days in its Phase 3 trial?",
         *       "side": "YES",
         *       "status": "open",
         *       "shares": 40.319492,
         *       "costUsd": 25,
         *       "price": 0.65,
         *       "valueUsd": 26.207669,
         *       "sellValueUsd": 26.20582,
         *       "realizedPnlUsd": 0,
         *       "unrealizedPnlUsd": 1.207669,
         *       "openedAt": "2026-03-02T14:29:51.020Z",
         *       "closedAt": null
         *     }
         */
        Position: {
            marketId: string;
            title: string;
            side: components["schemas"]["Side"];
            /** @enum {string} */
            status: "open" | "closed";
            shares: number;
            /** @description What the shares still held cost, on average cost. */
            costUsd: number;
            price: number;
            /** @description Shares × price. */
            valueUsd: number;
            /** @description What selling every share would bring now: the largest `amountUsd` to sell. */
            sellValueUsd: number;
            realizedPnlUsd: number;
            /** @description `valueUsd` − `costUsd`. */
            unrealizedPnlUsd: number;
            /** Format: date-time */
            openedAt: string;
            /** Format: date-time */
            closedAt: string | null;
        };
        /** @description What the operator has said about the clinical trial behind a market. */
        Trial: {
            sponsorName?: string | null;
            sponsorTicker?: string | null;
            nctNumber?: string | null;
            phase?: string | null;
            currentStatus?: string | null;
            summary?: string | null;
            marketPrimaryEndpoint?: string | null;
            marketEndpointConfidence?: number | null;
        };
        /**
         * @example {
         *       "marketId": "fictional-lumizar-phase-3",
         *       "number": 1,
         *       "title": "(Fictional) Will Lumizar cut migraine days in its Phase 3 trial?",
         *       "status": "deployed",
         *       "prices": {
         *         "yes": 0.62,
         *         "no": 0.38
         *       },
         *       "liquidityUsd": 100000,
         *       "activity": {
         *         "tradeCount": 18,
         *         "volumeUsd": 412.5,
         *         "lastTradeAt": "2026-03-02T14:29:51.000Z"
         *       },
         *       "resolvedOutcome": null,
         *       "closeTime": null,
         *       "trial": {
         *         "sponsorName": "Fictional Neuro",
         *         "nctNumber": null,
         *         "phase": "Phase 3"
         *       }
         *     }
         */
        Market: {
            marketId: string;
            number: number;
            title: string;
            /**
             * @description Only a `deployed` market trades.
             * @enum {string}
             */
            status: "deployed" | "closed" | "resolved";
            /** @description They sum to 1, and are 1 and 0 only once the market is resolved. */
            prices: {
                yes: number;
                no: number;
            };
            /** @description The market maker's b: the larger, the less a trade moves the price. */
            liquidityUsd: number;
            activity: {
                tradeCount: number;
                volumeUsd: number;
                /** Format: date-time */
                lastTradeAt: string | null;
            };
            /** @enum {string|null} */
            resolvedOutcome: "YES" | "NO" | null;
            /** Format: date-time */
            closeTime: string | null;
            trial: components["schemas"]["Trial"];
        };
        /**
         * @example {
         *       "snapshotDate": "2026-03-02T14:29:51.000Z",
         *       "priceYes": 0.62
         *     }
         */
        PricePoint: {
            /** Format: date-time */
            snapshotDate: string;
            priceYes: number;
        };
        /** @enum {string} */
        Action: "BUY_YES" | "BUY_NO" | "SELL_YES" | "SELL_NO";
        /**
         * @description Anyone's settled trade, without the trader.
         * @example {
         *       "action": "BUY_YES",
         *       "shares": 40.319492,
         *       "amountUsd": 25,
         *       "createdAt": "2026-03-02T14:29:51.000Z"
         *     }
         */
        PublicTrade: {
            action: components["schemas"]["Action"];
            shares: number;
            amountUsd: number;
            /** Format: date-time */
            createdAt: string;
        };
        /**
         * @example {
         *       "marketId": "fictional-lumizar-phase-3",
         *       "action": "BUY_YES",
         *       "amountUsd": 25,
         *       "slippageBps": 100
         *     }
         */
        TradeRequest: {
            marketId: string;
            action: components["schemas"]["Action"];
            /** @description What a buy spends, or what a sell aims to receive. It is rounded to six decimals. */
            amountUsd: number;
            /**
             * @description How far below the quote the shares bought, or the proceeds, may fall before the trade fails.
             * @default 100
             */
            slippageBps?: number;
        };
        /**
         * @example {
         *       "cashUsd": 100,
         *       "yesShares": 0,
         *       "noShares": 0
         *     }
         */
        Holdings: {
            cashUsd: number;
            yesShares: number;
            noShares: number;
        };
        /**
         * @example {
         *       "action": "BUY_YES",
         *       "type": "buy",
         *       "side": "YES",
         *       "price": 0.62,
         *       "amountUsd": 25,
         *       "estimatedShares": 40.319492,
         *       "estimatedCostUsd": 25,
         *       "estimatedProceedsUsd": null,
         *       "slippageBps": 100,
         *       "minimumShares": 39.916297,
         *       "minimumProceedsUsd": null
         *     }
         */
        Quote: {
            action: components["schemas"]["Action"];
            /** @enum {string} */
            type: "buy" | "sell";
            side: components["schemas"]["Side"];
            /** @description The side's price before the trade. */
            price: number;
            amountUsd: number;
            estimatedShares: number;
            /** @description For a buy. */
            estimatedCostUsd: number | null;
            /** @description For a sell. */
            estimatedProceedsUsd: number | null;
            slippageBps: number;
            /** @description For a buy. */
            minimumShares: number | null;
            /** @description For a sell. */
            minimumProceedsUsd: number | null;
        };
        /**
         * @example {
         *       "id": "0c8e4a17-5d92-4b3f-a6e0-72f1b9d4c385",
         *       "idempotencyKey": "run-7-order-1",
         *       "marketId": "fictional-lumizar-phase-3",
         *       "action": "BUY_YES",
         *       "amountUsd": 25,
         *       "slippageBps": 100,
         *       "status": "settled",
         *       "filledShares": 40.319492,
         *       "filledUsd": 25,
         *       "errorCode": null,
         *       "errorMessage": null,
         *       "submittedAt": "2026-03-02T14:29:51.000Z",
         *       "processedAt": "2026-03-02T14:29:51.012Z",
         *       "settledAt": "2026-03-02T14:29:51.020Z",
         *       "failedAt": null,
         *       "createdAt": "2026-03-02T14:29:51.000Z",
         *       "updatedAt": "2026-03-02T14:29:51.020Z"
         *     }
         */
        Trade: {
            /** Format: uuid */
            id: string;
            idempotencyKey: string;
            marketId: string;
            action: components["schemas"]["Action"];
            amountUsd: number;
            slippageBps: number;
            /** @enum {string} */
            status: "submitted" | "processing" | "settled" | "failed";
            filledShares: number | null;
            filledUsd: number | null;
            /** @enum {string|null} */
            errorCode: "SLIPPAGE" | "INSUFFICIENT_FUNDS" | "INSUFFICIENT_SHARES" | "MARKET_CLOSED" | "INVALID_AMOUNT" | "INTERRUPTED" | null;
            errorMessage: string | null;
            /** Format: date-time */
            submittedAt: string;
            /** Format: date-time */
            processedAt: string | null;
            /** Format: date-time */
            settledAt: string | null;
            /** Format: date-time */
            failedAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
    };
    responses: {
        /** @description A field is wrong, or the trade cannot be made now. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "VALIDATION_ERROR",
                 *         "message": "amountUsd is 250, but the cash balance is 100.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The key is missing, unknown, revoked or expired. */
        Unauthenticated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "UNAUTHORIZED",
                 *         "message": "This API key has been revoked.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The rate limit is reached. See `Retry-After`. */
        RateLimited: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "RATE_LIMITED",
                 *         "message": "The rate limit of 6000 requests (key) is reached.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The server failed (500), or its database is away (503). */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "INTERNAL_ERROR",
                 *         "message": "The database is not available. Retry shortly.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description It does not exist, or belongs to another account. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "NOT_FOUND",
                 *         "message": "There is no such market.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The account is not approved, or trading is not enabled. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "FORBIDDEN",
                 *         "message": "An admin has yet to approve this account.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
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
                 *       "error": {
                 *         "code": "VALIDATION_ERROR",
                 *         "message": "The body is larger than the limit of 1048576 bytes.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The key was used with another body. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "CONFLICT",
                 *         "message": "This Idempotency-Key was used for a different request.",
                 *         "requestId": "6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1",
                 *         "details": {}
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @description The previous page's `nextCursor`. */
        Cursor: string;
        /**
         * @description The market's `marketId`, or its `number`.
         * @example fictional-lumizar-phase-3
         */
        Identifier: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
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
                    "application/json": components["schemas"]["AccountOverview"];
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
                /** @description Only open or only closed positions. */
                status?: "open" | "closed";
                /** @description How many to return. */
                limit?: number;
                /** @description The previous page's `nextCursor`. */
                cursor?: components["parameters"]["Cursor"];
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
                    "application/json": {
                        positions: components["schemas"]["Position"][];
                        /** @example null */
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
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
            /** @description The markets, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        markets: components["schemas"]["Market"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMarket: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The market's `marketId`, or its `number`.
                 * @example fictional-lumizar-phase-3
                 */
                identifier: components["parameters"]["Identifier"];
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
                    "application/json": {
                        market: components["schemas"]["Market"];
                        priceHistory: components["schemas"]["PricePoint"][];
                        recentTrades: components["schemas"]["PublicTrade"][];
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
    getPriceHistory: {
        parameters: {
            query?: {
                /** @description How many to return. */
                limit?: number;
                /** @description The previous page's `nextCursor`. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /**
                 * @description The market's `marketId`, or its `number`.
                 * @example fictional-lumizar-phase-3
                 */
                identifier: components["parameters"]["Identifier"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of prices. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        priceHistory: components["schemas"]["PricePoint"][];
                        /** @example null */
                        nextCursor: string | null;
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
    quoteTrade: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TradeRequest"];
            };
        };
        responses: {
            /** @description The quote. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        market: components["schemas"]["Market"];
                        balances: components["schemas"]["Holdings"];
                        request: components["schemas"]["TradeRequest"];
                        quote: components["schemas"]["Quote"];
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
    listTrades: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trades, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        trades: components["schemas"]["Trade"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    submitTrade: {
        parameters: {
            query?: never;
            header: {
                /**
                 * @description Unique for each intended trade. It never expires.
                 * @example run-7-order-1
                 */
                "Idempotency-Key": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TradeRequest"];
            };
        };
        responses: {
            /** @description The key was used before with this body. This is that trade, as it stands now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        trade: components["schemas"]["Trade"];
                        /**
                         * @example true
                         * @constant
                         */
                        reused: true;
                    };
                };
            };
            /** @description The trade is accepted. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        trade: components["schemas"]["Trade"];
                        /**
                         * @example false
                         * @constant
                         */
                        reused: false;
                    };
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
    getTrade: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The trade's `id`.
                 * @example 0c8e4a17-5d92-4b3f-a6e0-72f1b9d4c385
                 */
                tradeId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trade. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        trade: components["schemas"]["Trade"];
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
}
