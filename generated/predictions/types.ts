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
            /** @description API access has not been approved. */
            needsAdminApproval: boolean;
            /** @description Trading is not enabled, or there is nothing to trade with. */
            needsWebSetup: boolean;
            /** @description There is no cash. This blocks only buys. */
            needsFunds: boolean;
            /** @description Trading is not turned on. */
            needsTradingSetup: boolean;
            /** @description The platform route that requests access and turns trading on. */
            setupUrl: string;
            /** @description The next step, for people. */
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
            /** @description Who is calling, and whether they may trade. */
            account: {
                /**
                 * Format: uuid
                 * @description The user's id.
                 */
                id: string;
                /** @description The name of the calling key. */
                name: string;
                /**
                 * @description `active` once an admin has approved API access.
                 * @enum {string}
                 */
                status: "active" | "pending" | "not_requested";
                /** @description Access is approved and trading is turned on. */
                apiTradingEnabled: boolean;
            };
            /** @description Cash only. Shares are under `/positions`. */
            balances: {
                /** @description Cash to spend, in mock USDC. */
                cashUsd: number;
            };
            /** @description What stands between the account and a trade. */
            readiness: components["schemas"]["Readiness"];
            /** @description Fixed labels, as the vendor gives them. */
            environment: {
                /** @description The vendor's name for its trading season. */
                season: string;
                /** @description Says that the cash is mock USDC. */
                mode: string;
                /**
                 * @description All money is paper money.
                 * @constant
                 */
                realMoney: false;
            };
        };
        Error: {
            /** @description What went wrong. */
            error: {
                /** @description The kind of error, for programs, such as `VALIDATION_ERROR`. */
                code: string;
                /** @description What was wrong, for people. */
                message: string;
                /** @description Finds the call in the request log. */
                requestId: string;
                /** @description `fields` maps each refused field to its fault; `reason` is the code that a failed trade would have. */
                details: {
                    [key: string]: unknown;
                };
            };
        };
        /**
         * @description A share pays 1 mock USDC if the market resolves to its side, and otherwise nothing.
         * @enum {string}
         */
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
            /** @description The market's id, as `GET /markets` lists it. */
            marketId: string;
            /** @description The question that the market settles. */
            title: string;
            side: components["schemas"]["Side"];
            /**
             * @description It closes when its last share is sold or the market resolves.
             * @enum {string}
             */
            status: "open" | "closed";
            /** @description How many shares are still held. */
            shares: number;
            /** @description What the shares still held cost, on average cost, in mock USDC. */
            costUsd: number;
            /** @description The side's price now, in mock USDC for a share. */
            price: number;
            /** @description `shares` × `price`, in mock USDC. */
            valueUsd: number;
            /** @description What selling every share would bring now, in mock USDC. It is the largest `amountUsd` to sell. */
            sellValueUsd: number;
            /** @description What sales and the payout brought, less what those shares cost, in mock USDC. */
            realizedPnlUsd: number;
            /** @description `valueUsd` − `costUsd`, in mock USDC. */
            unrealizedPnlUsd: number;
            /**
             * Format: date-time
             * @description When its first buy settled.
             */
            openedAt: string;
            /**
             * Format: date-time
             * @description When its last share went. Null while it is open.
             */
            closedAt: string | null;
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
            /** @description The market's id, as `GET /markets` lists it. */
            marketId: string;
            /** @description Its serial number, which a path takes in place of `marketId`. */
            number: number;
            /** @description The question that the market settles. */
            title: string;
            /**
             * @description Only a `deployed` market trades.
             * @enum {string}
             */
            status: "deployed" | "closed" | "resolved";
            /** @description They sum to 1, and are 1 and 0 only once the market is resolved. */
            prices: {
                /** @description What a YES share costs at the margin, in mock USDC. */
                yes: number;
                /** @description What a NO share costs at the margin, in mock USDC. */
                no: number;
            };
            /** @description The market maker's b, in mock USDC. The larger it is, the less a trade moves the price. */
            liquidityUsd: number;
            /** @description Everyone's trades in this market. */
            activity: {
                /** @description How many have settled. */
                tradeCount: number;
                /** @description Their buys and sells added up, in mock USDC. */
                volumeUsd: number;
                /**
                 * Format: date-time
                 * @description When the latest settled. Null before the first.
                 */
                lastTradeAt: string | null;
            };
            /**
             * @description The side that won. Null until the market is resolved.
             * @enum {string|null}
             */
            resolvedOutcome: "YES" | "NO" | null;
            /**
             * Format: date-time
             * @description When trading ends, by the server's clock. Null if no end is set.
             */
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
            /**
             * Format: date-time
             * @description When the trade settled, or the market opened.
             */
            snapshotDate: string;
            /** @description The price of a YES share just afterwards, in mock USDC, from 0 to 1. */
            priceYes: number;
        };
        /**
         * @description Whether to buy or sell, and which side's shares.
         * @enum {string}
         */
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
            /** @description How many shares changed hands. */
            shares: number;
            /** @description What was paid or received for them, in mock USDC. */
            amountUsd: number;
            /**
             * Format: date-time
             * @description When it settled.
             */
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
            /** @description The market's id, as `GET /markets` lists it. */
            marketId: string;
            action: components["schemas"]["Action"];
            /** @description What a buy spends, or what a sell aims to receive, in mock USDC. It is rounded to six decimals. */
            amountUsd: number;
            /**
             * @description How far below the quote the shares bought, or the proceeds, may fall before the trade fails, in basis points.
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
            /** @description Cash to spend, in mock USDC. */
            cashUsd: number;
            /** @description YES shares held in this market. */
            yesShares: number;
            /** @description NO shares held in this market. */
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
            /**
             * @description The first half of `action`.
             * @enum {string}
             */
            type: "buy" | "sell";
            side: components["schemas"]["Side"];
            /** @description The side's price before the trade, in mock USDC for a share. */
            price: number;
            /** @description What a buy spends or a sell receives, in mock USDC. */
            amountUsd: number;
            /** @description How many shares it would buy or sell, price impact included. */
            estimatedShares: number;
            /** @description What a buy spends, in mock USDC. Null for a sell. */
            estimatedCostUsd: number | null;
            /** @description What a sell receives, in mock USDC. Null for a buy. */
            estimatedProceedsUsd: number | null;
            /** @description How far below the quote the yield may fall, in basis points. */
            slippageBps: number;
            /** @description A buy fails if it would get fewer shares. Null for a sell. */
            minimumShares: number | null;
            /** @description A sell fails if it would get less, in mock USDC. Null for a buy. */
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
            /**
             * Format: uuid
             * @description Poll the trade by this id.
             */
            id: string;
            /** @description The `Idempotency-Key` that it was submitted with. */
            idempotencyKey: string;
            /** @description The market's id, as `GET /markets` lists it. */
            marketId: string;
            action: components["schemas"]["Action"];
            /** @description What was asked for, in mock USDC. */
            amountUsd: number;
            /** @description How far below the quote the yield may fall, in basis points. */
            slippageBps: number;
            /**
             * @description Final once it is `settled` or `failed`.
             * @enum {string}
             */
            status: "submitted" | "processing" | "settled" | "failed";
            /** @description How many shares changed hands. Null unless it settled. */
            filledShares: number | null;
            /** @description What was paid or received, in mock USDC. Null unless it settled. */
            filledUsd: number | null;
            /**
             * @description Why it failed, for programs. Otherwise null.
             * @enum {string|null}
             */
            errorCode: "SLIPPAGE" | "INSUFFICIENT_FUNDS" | "INSUFFICIENT_SHARES" | "MARKET_CLOSED" | "INVALID_AMOUNT" | "INTERRUPTED" | null;
            /** @description Why it failed, for people. Otherwise null. */
            errorMessage: string | null;
            /**
             * Format: date-time
             * @description When it was accepted, by the server's clock.
             */
            submittedAt: string;
            /**
             * Format: date-time
             * @description When settling began. Null until then.
             */
            processedAt: string | null;
            /**
             * Format: date-time
             * @description When it filled. Null unless it did.
             */
            settledAt: string | null;
            /**
             * Format: date-time
             * @description When it failed. Null unless it did.
             */
            failedAt: string | null;
            /**
             * Format: date-time
             * @description The same as `submittedAt`.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When its status last changed.
             */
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
                        /** @description Newest first. */
                        positions: components["schemas"]["Position"][];
                        /**
                         * @description Send it as `cursor` for the next page. Null on the last.
                         * @example null
                         */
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
                        /** @description Newest first. */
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
                        /** @description The market as it stands now. */
                        market: components["schemas"]["Market"];
                        /** @description The latest 120 prices, oldest first. */
                        priceHistory: components["schemas"]["PricePoint"][];
                        /** @description The latest 10 fills, newest first. */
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
                        /** @description Newest first. The opening price ends the last page. */
                        priceHistory: components["schemas"]["PricePoint"][];
                        /**
                         * @description Send it as `cursor` for the next page. Null on the last.
                         * @example null
                         */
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
                        /** @description The market as it stands now. */
                        market: components["schemas"]["Market"];
                        /** @description What the account holds now, before the trade. */
                        balances: components["schemas"]["Holdings"];
                        /** @description The request as it was read, with defaults filled in. */
                        request: components["schemas"]["TradeRequest"];
                        /** @description What would fill now. */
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
                        /** @description Newest first, whatever their status. */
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
                        /** @description The trade as it stands now. */
                        trade: components["schemas"]["Trade"];
                        /**
                         * @description True if the `Idempotency-Key` had been used, so that this is the earlier trade.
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
                        /** @description The trade as it stands now. */
                        trade: components["schemas"]["Trade"];
                        /**
                         * @description True if the `Idempotency-Key` had been used, so that this is the earlier trade.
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
                        /** @description The trade as it stands now. */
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
