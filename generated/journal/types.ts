// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/api/v1/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List accounts
         * @description Your accounts, oldest first.
         */
        get: operations["listAccounts"];
        put?: never;
        /**
         * Create an account
         * @description Adds an empty account, up to the cap of your plan.
         */
        post: operations["createAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/accounts/{account_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an account
         * @description One account, archived or not.
         */
        get: operations["getAccount"];
        put?: never;
        post?: never;
        /**
         * Archive an account
         * @description Hides the account and closes it to new trades. Its trades stay.
         */
        delete: operations["archiveAccount"];
        options?: never;
        head?: never;
        /**
         * Edit an account
         * @description Changes the fields that are sent.
         */
        patch: operations["updateAccount"];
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
         * @description Your trades by `trade_date`, newest first. A walk by cursor neither skips nor repeats a trade.
         */
        get: operations["listTrades"];
        put?: never;
        /**
         * Log a trade
         * @description Adds one trade. Its P&L is stored as sent. Over the plan's daily or monthly cap the answer is 429 `limit_reached`, with the counters in `details.usage`.
         */
        post: operations["createTrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{trade_number}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a trade
         * @description One trade. A copy shows its source's confirmations, screenshots and protocol responses.
         */
        get: operations["getTrade"];
        put?: never;
        post?: never;
        /**
         * Archive a trade
         * @description Hides the trade. It can be restored for 30 days, and is then purged.
         */
        delete: operations["archiveTrade"];
        options?: never;
        head?: never;
        /**
         * Edit a trade
         * @description Changes the fields that are sent. Strategy, setup and grade spread to the source and all its copies; one whose account is outside the strategy's scope loses its strategy and setup.
         */
        patch: operations["updateTrade"];
        trace?: never;
    };
    "/api/v1/trades/{trade_number}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Restore a trade
         * @description Brings back a trade that was archived less than 30 days ago. One that is not archived gets 409 `conflict`.
         */
        post: operations["restoreTrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{trade_number}/copies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Copy a trade to its group
         * @description Logs the trade in other accounts of its copy group, scaled by each member's multiplier over the source's. A member that has a copy already is skipped.
         */
        post: operations["copyTrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{trade_number}/executions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a trade's fills
         * @description Every entry and exit of the trade. Each copy has its own.
         */
        get: operations["listExecutions"];
        /**
         * Replace a trade's fills
         * @description Replaces every fill in one transaction. The trade's P&L and fees are not recomputed.
         */
        put: operations["replaceExecutions"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{trade_number}/tags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Replace a trade's tags
         * @description Replaces the tags of this trade alone, not of its copies. Ids that are not yours are listed in `details.unknown_tag_ids`.
         */
        put: operations["replaceTradeTags"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{trade_number}/confirmations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Replace a trade's confirmations
         * @description Replaces the answers, which a source shares with its copies. Ids that are not yours are listed in `details.unknown_confirmation_ids`.
         */
        put: operations["replaceTradeConfirmations"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{trade_number}/screenshots": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a trade's screenshots
         * @description The files on the trade, by `sort_order`.
         */
        get: operations["listScreenshots"];
        put?: never;
        /**
         * Upload a screenshot
         * @description The file's extension, declared type and content must agree. Images are compressed; a PDF is stored as sent. The per-trade cap and the storage quota answer 413 `limit_reached`.
         */
        post: operations["uploadScreenshot"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/trades/{trade_number}/screenshots/{screenshot_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a screenshot
         * @description The file's bytes, which a private cache may keep for 5 minutes.
         */
        get: operations["downloadScreenshot"];
        put?: never;
        post?: never;
        /**
         * Delete a screenshot
         * @description Hides the file and frees its share of the quota at once.
         */
        delete: operations["deleteScreenshot"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/strategies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List strategies
         * @description Your strategies with their setup counts, oldest first.
         */
        get: operations["listStrategies"];
        put?: never;
        /**
         * Create a strategy
         * @description Adds a strategy with its setups and confirmations, up to the cap of your plan.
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
         * @description One strategy with its rules, setups and confirmations.
         */
        get: operations["getStrategy"];
        put?: never;
        post?: never;
        /**
         * Delete a strategy
         * @description Deletes it with its setups and confirmations. Its trades stay, without a strategy.
         */
        delete: operations["deleteStrategy"];
        options?: never;
        head?: never;
        /**
         * Edit a strategy
         * @description `setups`, when sent, becomes the whole list: an item with an id is edited in place, so trades stay linked; one without is added; the rest are deleted. Each setup's `confirmations` work the same way. Ids from elsewhere are listed in `details.unknown_setup_ids` or `details.unknown_confirmation_ids`.
         */
        patch: operations["updateStrategy"];
        trace?: never;
    };
    "/api/v1/strategies/{strategy_id}/setups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a strategy's setups
         * @description The setups with their confirmations, by `sort_order`.
         */
        get: operations["listSetups"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/protocols": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List protocols
         * @description Your protocols with their section and item counts, oldest first.
         */
        get: operations["listProtocols"];
        put?: never;
        /**
         * Create a protocol
         * @description Adds a protocol with its sections and items, up to your plan's cap for its type.
         */
        post: operations["createProtocol"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/protocols/{protocol_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a protocol
         * @description One protocol with its sections and items.
         */
        get: operations["getProtocol"];
        put?: never;
        post?: never;
        /**
         * Delete a protocol
         * @description Deletes it with its sections, items and every recorded response.
         */
        delete: operations["deleteProtocol"];
        options?: never;
        head?: never;
        /**
         * Edit a protocol
         * @description Changes its name, description or flags. For other questions, create a new protocol.
         */
        patch: operations["updateProtocol"];
        trace?: never;
    };
    "/api/v1/protocols/{protocol_id}/responses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List responses
         * @description Responses without their answers, newest first. `from` and `to` apply to `completed_at`.
         */
        get: operations["listProtocolResponses"];
        put?: never;
        /**
         * Record a response
         * @description A refusal lists foreign items in `details.unknown_item_ids`, unanswered required items in `details.missing`, and the reason for each bad answer in `details.item_value_errors`.
         */
        post: operations["createProtocolResponse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/protocols/{protocol_id}/responses/{response_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a response
         * @description One response with its answers.
         */
        get: operations["getProtocolResponse"];
        put?: never;
        post?: never;
        /**
         * Delete a response
         * @description Deletes the response and its answers.
         */
        delete: operations["deleteProtocolResponse"];
        options?: never;
        head?: never;
        /**
         * Edit a response
         * @description The result is checked as a new response is. The first move to `completed` stamps `completed_at`.
         */
        patch: operations["updateProtocolResponse"];
        trace?: never;
    };
    "/api/v1/tag-categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tag categories
         * @description Your categories with their tag counts, oldest first.
         */
        get: operations["listTagCategories"];
        put?: never;
        /**
         * Create a tag category
         * @description Adds an empty category.
         */
        post: operations["createTagCategory"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tag-categories/{category_id}": {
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
         * Delete a tag category
         * @description A category that still has tags gets 409 `category_has_tags`.
         */
        delete: operations["deleteTagCategory"];
        options?: never;
        head?: never;
        /**
         * Rename a tag category
         * @description Its tags stay in it.
         */
        patch: operations["renameTagCategory"];
        trace?: never;
    };
    "/api/v1/tags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tags
         * @description Your tags, oldest first.
         */
        get: operations["listTags"];
        put?: never;
        /**
         * Create a tag
         * @description Adds a tag to one of your categories.
         */
        post: operations["createTag"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tags/{tag_id}": {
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
         * Delete a tag
         * @description Deletes the tag and takes it off every trade.
         */
        delete: operations["deleteTag"];
        options?: never;
        head?: never;
        /**
         * Edit a tag
         * @description Changes the fields that are sent.
         */
        patch: operations["updateTag"];
        trace?: never;
    };
    "/api/v1/emotions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List emotions
         * @description The built-in emotions, then your own.
         */
        get: operations["listEmotions"];
        put?: never;
        /**
         * Add an emotion
         * @description Adds a name to your list.
         */
        post: operations["createEmotion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/emotions/{emotion_id}": {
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
         * Delete an emotion
         * @description Takes one of your own off the list. Trades that carry it keep it.
         */
        delete: operations["deleteEmotion"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/copy-groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List copy groups
         * @description Your groups with their member counts, oldest first.
         */
        get: operations["listCopyGroups"];
        put?: never;
        /**
         * Create a copy group
         * @description Adds an empty group. The free plan gets 429 `limit_reached`.
         */
        post: operations["createCopyGroup"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/copy-groups/{copy_group_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a copy group
         * @description One group with its members.
         */
        get: operations["getCopyGroup"];
        put?: never;
        post?: never;
        /**
         * Delete a copy group
         * @description Its accounts, copies and strategies stay; the strategies become open to every account.
         */
        delete: operations["deleteCopyGroup"];
        options?: never;
        head?: never;
        /**
         * Edit a copy group
         * @description Changes the fields that are sent.
         */
        patch: operations["updateCopyGroup"];
        trace?: never;
    };
    "/api/v1/copy-groups/{copy_group_id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Replace a group's members
         * @description An account that is in another group gets 409 `conflict`. A master that leaves is cleared.
         */
        put: operations["replaceCopyMembers"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Summarise trades
         * @description Totals, decisions, maximum drawdown and streaks.
         */
        get: operations["getStatsSummary"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/by-symbol": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group by symbol
         * @description One row per symbol and currency, best net P&L first.
         */
        get: operations["getStatsBySymbol"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/by-strategy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group by strategy
         * @description One row per strategy and currency, best net P&L first. Trades without one share a row.
         */
        get: operations["getStatsByStrategy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/by-setup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group by setup
         * @description One row per setup and currency, best net P&L first. Trades without one share a row.
         */
        get: operations["getStatsBySetup"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/by-tag": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group by tag
         * @description One row per tag and currency, best net P&L first. A trade counts under each of its tags.
         */
        get: operations["getStatsByTag"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/by-day": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group by day
         * @description One row per currency and day of realisation in your time zone, in date order. A partial exit's P&L is in the totals of its own day. The trade is counted, and judged a win or a loss, on the day of its last exit.
         */
        get: operations["getStatsByDay"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/by-weekday": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group by weekday
         * @description One row per currency and weekday of realisation in your time zone, from Monday. Partial exits count as in `by-day`.
         */
        get: operations["getStatsByWeekday"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/by-hour": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group by hour
         * @description One row per currency and hour of entry in your time zone, from midnight.
         */
        get: operations["getStatsByHour"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stats/equity-curve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the equity curve
         * @description Cumulative net P&L at the end of each day in your time zone, for each currency.
         */
        get: operations["getEquityCurve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import a broker export
         * @description Recognises the file's layout and turns its fills into trades, flat to flat. Files may overlap and arrive in any order: nothing is added twice, and the trader's edits are kept. Its figures are checked against the file's own, and `reconciliation` says how they compare. An import is all or nothing; a bad row is reported with `details.line`, `details.column` and `details.cause`.
         */
        post: operations["createImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/exports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export trades
         * @description Streams every trade that passes the filters, oldest first, with its fills and notes. Either format can be imported again.
         */
        get: operations["exportTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the caller
         * @description The user, plan, preferences, storage and key behind the request.
         */
        get: operations["getProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the key's usage
         * @description Requests and errors of the last 24 hours, and the paths used most.
         */
        get: operations["getUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scopes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List scopes
         * @description Every scope that a key can hold. Write does not imply read.
         */
        get: operations["listScopes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/brokers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List brokers
         * @description The brokers whose exports are recognised.
         */
        get: operations["listBrokers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/instruments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List instruments
         * @description Futures and forex specifications. A trade may use any symbol, listed or not.
         */
        get: operations["listInstruments"];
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
         * @description What kind of money the account holds.
         * @enum {string}
         */
        AccountType: "live" | "demo" | "paper" | "funded" | "live_funded" | "trading_combine";
        /**
         * @description The numeric id of a resource.
         * @example 12
         */
        Id: number;
        /**
         * @description A broker or prop-firm account that trades are logged in.
         * @example {
         *       "account_id": 12,
         *       "name": "Main",
         *       "currency": "USD",
         *       "account_type": "live",
         *       "broker_key": "tradovate",
         *       "breakeven_offset_low": -5,
         *       "breakeven_offset_high": 5,
         *       "is_archived": false,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z"
         *     }
         */
        Account: {
            /** @description The account's id. */
            account_id: components["schemas"]["Id"];
            /** @description Unique among your accounts, in any case. */
            name: string;
            /** @description What all of its amounts are in. */
            currency: string;
            account_type: components["schemas"]["AccountType"];
            /** @description A label for its broker, such as a key from `GET /brokers`. */
            broker_key: string | null;
            /** @description Net P&L from this amount up to `breakeven_offset_high` is break-even. In the account's currency. */
            breakeven_offset_low: number;
            /** @description The top of the break-even window, in the account's currency. */
            breakeven_offset_high: number;
            /** @description An archived account takes no new trades, and lists leave it out by default. */
            is_archived: boolean;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description A number of rows.
         * @example 1
         */
        Count: number;
        /**
         * @description The per-minute windows of the key and of its user. The figures are null on the unlimited plan.
         * @example {
         *       "tier": "pro",
         *       "limit": 300,
         *       "remaining": 288,
         *       "reset_at": "2026-03-17T20:06:00Z",
         *       "user_ceiling": 900,
         *       "user_remaining": 888
         *     }
         */
        RateLimit: {
            /** @description The tier that sets the limits. */
            tier: string;
            /** @description How many requests the key may make in a minute. */
            limit: number | null;
            /** @description How many of those are left. */
            remaining: number | null;
            /**
             * Format: date-time
             * @description When every request now in the key's window will have left it, in UTC by wall time.
             */
            reset_at: string | null;
            /** @description How many requests all of the user's keys may make in a minute. */
            user_ceiling: number | null;
            /** @description How many of those are left. */
            user_remaining: number | null;
        };
        /**
         * @description Facts about the request and the size of the list.
         * @example {
         *       "request_id": "req_5d1c07be92f4a6e3",
         *       "rate_limit": {
         *         "tier": "pro",
         *         "limit": 300,
         *         "remaining": 288,
         *         "reset_at": "2026-03-17T20:06:00Z",
         *         "user_ceiling": 900,
         *         "user_remaining": 888
         *       },
         *       "total_count": 1,
         *       "has_more": false
         *     }
         */
        OffsetMeta: {
            /** @description Finds the call in the request log. */
            request_id: string;
            rate_limit: components["schemas"]["RateLimit"];
            /** @description How many rows there are, on all pages. */
            total_count: number;
            /** @description Whether another page follows. */
            has_more: boolean;
        };
        /**
         * @description The envelope of every error.
         * @example {
         *       "ok": false,
         *       "error": {
         *         "code": "not_found",
         *         "message": "Trade not found."
         *       },
         *       "meta": {
         *         "request_id": "req_5d1c07be92f4a6e3"
         *       }
         *     }
         */
        Error: {
            /**
             * @description False in every error.
             * @constant
             */
            ok: false;
            /** @description What went wrong. */
            error: {
                /** @description Stable; switch on this. */
                code: string;
                /** @description What was wrong, for people. */
                message: string;
                /** @description Depends on the code. `fields` maps each refused input to its reason. */
                details?: {
                    [key: string]: unknown;
                };
            };
            /** @description Facts about the request. */
            meta: {
                /** @description Finds the call in the request log. */
                request_id: string;
            };
        };
        /**
         * @description An ISO 4217 code or a coin's ticker. Stored in upper case.
         * @example USD
         */
        Currency: string;
        /**
         * @description The defaults are a live account in USD whose break-even window is exactly 0.
         * @example {
         *       "name": "Evaluation 50K",
         *       "currency": "USD",
         *       "account_type": "trading_combine"
         *     }
         */
        NewAccount: {
            /** @description Unique among your accounts, in any case. */
            name: string;
            currency?: components["schemas"]["Currency"];
            account_type?: components["schemas"]["AccountType"];
            /** @description Such as a key from `GET /brokers`. */
            broker_key?: string | null;
            /** @description Net P&L from this amount up to `breakeven_offset_high` is break-even. In the account's currency. */
            breakeven_offset_low?: number;
            /** @description The top of the break-even window, in the account's currency. */
            breakeven_offset_high?: number;
        };
        /**
         * @description Facts about the request.
         * @example {
         *       "request_id": "req_5d1c07be92f4a6e3",
         *       "rate_limit": {
         *         "tier": "pro",
         *         "limit": 300,
         *         "remaining": 288,
         *         "reset_at": "2026-03-17T20:06:00Z",
         *         "user_ceiling": 900,
         *         "user_remaining": 888
         *       }
         *     }
         */
        Meta: {
            /** @description Finds the call in the request log. */
            request_id: string;
            rate_limit: components["schemas"]["RateLimit"];
        };
        /**
         * @description The fields to change. The currency is fixed once the account holds a trade.
         * @example {
         *       "breakeven_offset_low": -5,
         *       "breakeven_offset_high": 5
         *     }
         */
        AccountPatch: {
            /** @description Unique among your accounts, in any case. */
            name?: string;
            currency?: components["schemas"]["Currency"];
            account_type?: components["schemas"]["AccountType"];
            /** @description Such as a key from `GET /brokers`. */
            broker_key?: string | null;
            /** @description Net P&L from this amount up to `breakeven_offset_high` is break-even. In the account's currency. */
            breakeven_offset_low?: number;
            /** @description The top of the break-even window, in the account's currency. */
            breakeven_offset_high?: number;
            /** @description False brings an archived account back. */
            is_archived?: boolean;
        };
        /**
         * @description The side that opened the position.
         * @enum {string}
         */
        Direction: "long" | "short";
        /**
         * @description Money in the account's currency, kept to 8 decimal places.
         * @example 118.5
         */
        Amount: number;
        /**
         * @description A trade's place in its owner's journal, counted from 1 without gaps.
         * @example 41
         */
        TradeNumber: number;
        /**
         * @description The kind of instrument.
         * @enum {string}
         */
        AssetType: "futures" | "forex" | "stocks" | "options" | "crypto";
        /**
         * @description The account that a trade is in.
         * @example {
         *       "account_id": 12,
         *       "name": "Main",
         *       "currency": "USD"
         *     }
         */
        TradeAccount: {
            /** @description The account's id. */
            account_id: components["schemas"]["Id"];
            /** @description The account's name today. */
            name: string;
            /** @description What the trade's amounts are in. */
            currency: string;
        };
        /**
         * @description The trader's mark for how well the trade was taken.
         * @enum {string|null}
         */
        Grade: "A+" | "A" | "B" | "C" | "F" | null;
        /**
         * @description A trade as it appears in a list.
         * @example {
         *       "trade_number": 41,
         *       "trade_date": "2026-03-17T13:42:10Z",
         *       "realized_at": "2026-03-17T13:58:40Z",
         *       "symbol": "MES",
         *       "asset_type": "futures",
         *       "direction": "short",
         *       "quantity": 3,
         *       "gross_pnl": 120,
         *       "fees": 3.72,
         *       "net_pnl": 116.28,
         *       "account": {
         *         "account_id": 12,
         *         "name": "Main",
         *         "currency": "USD"
         *       },
         *       "grade": "B",
         *       "strategy": "Opening range",
         *       "setup": "Failed breakout",
         *       "top_tag": "Early exit",
         *       "is_copy": false,
         *       "is_archived": false
         *     }
         */
        TradeSummary: {
            trade_number: components["schemas"]["TradeNumber"];
            /**
             * Format: date-time
             * @description When the trade was opened, in UTC.
             */
            trade_date: string;
            /**
             * Format: date-time
             * @description The last timed exit, else `trade_date` plus `holding_time`.
             */
            realized_at: string;
            /** @description What was traded, in upper case. */
            symbol: string;
            asset_type: components["schemas"]["AssetType"];
            direction: components["schemas"]["Direction"];
            /** @description The size in shares, contracts, lots or coins. */
            quantity: number | null;
            /** @description Profit before fees, in the account's currency. */
            gross_pnl: number;
            /** @description What the trade cost, in the account's currency. A rebate is negative. */
            fees: number;
            /** @description Profit after fees, in the account's currency. */
            net_pnl: number;
            account: components["schemas"]["TradeAccount"];
            grade: components["schemas"]["Grade"];
            /** @description The name of its strategy, if it has one. */
            strategy: string | null;
            /** @description The name of its setup, if it has one. */
            setup: string | null;
            /** @description The first of the trade's tags. */
            top_tag: string | null;
            /** @description Whether it was copied from a trade in another account. */
            is_copy: boolean;
            /** @description An archived trade can be restored for 30 days, and is then purged. */
            is_archived: boolean;
        };
        /**
         * @description Facts about the request and the next page of trades.
         * @example {
         *       "request_id": "req_5d1c07be92f4a6e3",
         *       "rate_limit": {
         *         "tier": "pro",
         *         "limit": 300,
         *         "remaining": 288,
         *         "reset_at": "2026-03-17T20:06:00Z",
         *         "user_ceiling": 900,
         *         "user_remaining": 888
         *       },
         *       "next_cursor": null,
         *       "has_more": false
         *     }
         */
        CursorMeta: {
            /** @description Finds the call in the request log. */
            request_id: string;
            rate_limit: components["schemas"]["RateLimit"];
            /** @description Send as `cursor` for the next page. */
            next_cursor: string | null;
            /** @description Whether another page follows. */
            has_more: boolean;
        };
        /**
         * @description A price, in the instrument's quote currency or points. Null for none.
         * @example 5712.25
         */
        Level: number | null;
        /**
         * @description How the market was moving.
         * @enum {string|null}
         */
        MarketCondition: "trending" | "ranging" | "choppy" | "breakout" | null;
        /**
         * @description The session that the trade was taken in.
         * @enum {string|null}
         */
        TradingSession: "asian" | "london" | "newyork" | "overlap" | null;
        /**
         * @description Market volume against the usual.
         * @enum {string|null}
         */
        Volume: "very_low" | "low" | "below_average" | "average" | "above_average" | "high" | "very_high" | null;
        /**
         * @description Plain text, stored as sent.
         * @example Waited for the retest.
         */
        Note: string | null;
        /**
         * @description The trader's view before the trade.
         * @enum {string|null}
         */
        Bias: "Bullish" | "Bearish" | "Neutral" | null;
        /**
         * @description What ended the trade.
         * @enum {string|null}
         */
        ExitType: "Take Profit" | "Stop Loss" | "Trailing Stop" | "Partial / Scale Out" | "Breakeven" | "Time-Based" | "Manual" | null;
        /**
         * @description A trade. `trade_quality_grade` is read back as `grade`.
         * @example {
         *       "account_id": 12,
         *       "trade_date": "2026-03-17T13:42:10Z",
         *       "symbol": "MES",
         *       "direction": "short",
         *       "quantity": 3,
         *       "multiplier": 5,
         *       "net_pnl": 116.28,
         *       "fees": 3.72,
         *       "trade_quality_grade": "B"
         *     }
         */
        NewTrade: {
            /** @description The account's id. */
            account_id: components["schemas"]["Id"];
            /** @description ISO 8601, from the year 2000. UTC unless it has an offset; a date alone is midnight UTC. No later than tomorrow. */
            trade_date: string;
            /** @description Stored in upper case. */
            symbol: string;
            direction: components["schemas"]["Direction"];
            /** @description Profit after fees, in the account's currency. It is kept to 8 decimal places. */
            net_pnl: components["schemas"]["Amount"];
            /** @description Profit before fees, in the account's currency. Defaults to `net_pnl + fees`. */
            gross_pnl?: number | null;
            /** @description In the account's currency. Defaults to 0. A rebate is negative. */
            fees?: number | null;
            /** @description The size in shares, contracts, lots or coins. */
            quantity?: number | null;
            /** @description Money per point for one unit. Defaults to 1. */
            multiplier?: number | null;
            /**
             * @description Defaults to futures.
             * @enum {string|null}
             */
            asset_type?: "futures" | "forex" | "stocks" | "options" | "crypto" | null;
            /** @description Checked as an `AssetConfig` for forex and options, and ignored for other asset types. */
            asset_config?: {
                [key: string]: unknown;
            } | null;
            /** @description The price's move in the trade's favour, in points. An import gives it for one unit. */
            total_points?: number | null;
            /** @description The planned reward, as a multiple of the risk. It is the trader's figure, and is never worked out. */
            rr_expected?: number | null;
            /** @description The result, as a multiple of the risk. It is the trader's figure, and is never worked out. */
            rr_realized?: number | null;
            /** @description How long it was open, in seconds. */
            holding_time?: number | null;
            /** @description The stop, in the instrument's quote currency or points. Null for none. */
            sl_price?: components["schemas"]["Level"];
            /** @description The target, in the instrument's quote currency or points. Null for none. */
            tp_price?: components["schemas"]["Level"];
            /** @description The id of one of your strategies that is open to the trade's account. */
            strategy_id?: number | null;
            /** @description The id of a setup of that strategy. */
            setup_id?: number | null;
            trade_quality_grade?: components["schemas"]["Grade"];
            /** @description A name from `GET /emotions`. */
            emotional_state?: string | null;
            market_condition?: components["schemas"]["MarketCondition"];
            trading_session?: components["schemas"]["TradingSession"];
            volume?: components["schemas"]["Volume"];
            /** @description News that bore on the trade, as plain text. */
            news_events?: components["schemas"]["Note"];
            bias?: components["schemas"]["Bias"];
            /** @description How sure the trader was, from 1 to 10. */
            confidence_level?: number | null;
            /** @description The trader's own word for how good the setup was. */
            setup_quality?: string | null;
            exit_type?: components["schemas"]["ExitType"];
            /** @description Why the trade was taken, as plain text. */
            thought_process?: components["schemas"]["Note"];
            /** @description What went wrong, as plain text. */
            mistakes_made?: components["schemas"]["Note"];
            /** @description What to do differently, as plain text. */
            learning_notes?: components["schemas"]["Note"];
            /** @description Anything else about the trade, as plain text. */
            general_notes?: components["schemas"]["Note"];
        };
        /**
         * @description Forex takes `lot_type` and `pip_value`; options take the other three.
         * @example {
         *       "option_type": "put",
         *       "strike_price": 560,
         *       "expiration": "2026-04-17"
         *     }
         */
        AssetConfig: {
            /**
             * @description The size of the lots that `quantity` counts. It is stored, and P&L is not worked out from it.
             * @enum {string}
             */
            lot_type?: "standard" | "mini" | "micro";
            /** @description What a pip is worth, in the account's currency. It is only stored. */
            pip_value?: number;
            /**
             * @description The option's right.
             * @enum {string}
             */
            option_type?: "call" | "put";
            /** @description In the quote currency, for one share or point. */
            strike_price?: number;
            /**
             * Format: date
             * @description The day on which the option expires.
             */
            expiration?: string;
        } | null;
        /**
         * @description One fill of a trade.
         * @example {
         *       "execution_id": 301,
         *       "type": "entry",
         *       "price": 5704.5,
         *       "quantity": 3,
         *       "execution_time": "2026-03-17T13:42:10Z",
         *       "sort_order": 0
         *     }
         */
        Execution: {
            /** @description The fill's id. Replacing the fills gives new ones. */
            execution_id: components["schemas"]["Id"];
            /**
             * @description An entry adds to the position, and an exit reduces it.
             * @enum {string}
             */
            type: "entry" | "exit";
            /** @description In the instrument's quote currency or points. */
            price: number;
            /** @description The size in shares, contracts, lots or coins. */
            quantity: number;
            /**
             * Format: date-time
             * @description When it filled, in UTC. Null if that is not known.
             */
            execution_time: string | null;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order: number;
        };
        /**
         * @description Whether a tag marks a mistake.
         * @enum {string}
         */
        TagType: "custom" | "mistake";
        /**
         * @description A label for trades.
         * @example {
         *       "tag_id": 7,
         *       "name": "Early exit",
         *       "color": "#3b82f6",
         *       "type": "mistake",
         *       "category_id": 2,
         *       "category_name": "Discipline"
         *     }
         */
        Tag: {
            /** @description The tag's id. */
            tag_id: components["schemas"]["Id"];
            /** @description Unique among your tags, in any case. */
            name: string;
            /** @description As `#RRGGBB`. */
            color: string;
            type: components["schemas"]["TagType"];
            /** @description The id of the tag category. */
            category_id: components["schemas"]["Id"];
            /** @description The name of its category. */
            category_name: string;
        };
        /**
         * @description Whether one of a setup's confirmations was present on a trade.
         * @example {
         *       "confirmation_id": 58,
         *       "name": "Close back inside the range",
         *       "was_present": true,
         *       "notes": null
         *     }
         */
        TradeConfirmation: {
            /** @description The id of a line of a setup's checklist. */
            confirmation_id: components["schemas"]["Id"];
            /** @description What to check before entering. */
            name: string;
            /** @description Whether the condition held on this trade. */
            was_present: boolean;
            /** @description The trader's remark on it. */
            notes: string | null;
        };
        /**
         * @description A file attached to a trade. `optimized` and `savings_bytes` appear when the stored image is smaller than the upload.
         * @example {
         *       "screenshot_id": 9,
         *       "trade_number": 41,
         *       "file_size": 84120,
         *       "original_size": 131072,
         *       "file_type": "image/png",
         *       "width": 1600,
         *       "height": 900,
         *       "label": "Five-minute chart",
         *       "sort_order": 0,
         *       "uploaded_at": "2026-03-17T20:05:00Z",
         *       "download_url": "http://127.0.0.1:8080/journal/api/v1/trades/41/screenshots/9",
         *       "optimized": true,
         *       "savings_bytes": 46952
         *     }
         */
        Screenshot: {
            /** @description The screenshot's id. */
            screenshot_id: components["schemas"]["Id"];
            trade_number: components["schemas"]["TradeNumber"];
            /** @description As stored, in bytes. */
            file_size: number;
            /** @description As uploaded, in bytes. */
            original_size: number;
            /**
             * @description What its content shows it to be.
             * @enum {string}
             */
            file_type: "image/png" | "image/jpeg" | "application/pdf";
            /** @description In pixels. Null for a PDF. */
            width: number | null;
            /** @description In pixels. Null for a PDF. */
            height: number | null;
            /** @description A caption. */
            label: string | null;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order: number;
            /**
             * Format: date-time
             * @description In UTC, by the server's clock.
             */
            uploaded_at: string;
            /** @description Needs the same key as any other request. */
            download_url: string;
            /** @description The image was encoded again, which made it smaller. */
            optimized?: boolean;
            /** @description `original_size` less `file_size`, in bytes. */
            savings_bytes?: number;
        };
        /**
         * @description When a protocol is filled in.
         * @enum {string}
         */
        ProtocolType: "pre_trade" | "pre_market" | "in_trade" | "post_trade" | "end_of_day" | "weekly";
        /**
         * @description A draft may leave required items unanswered.
         * @enum {string}
         */
        ResponseStatus: "completed" | "draft";
        /**
         * @description The latest response of one protocol type on a trade.
         * @example {
         *       "response_id": 77,
         *       "protocol_id": 5,
         *       "protocol_type": "pre_trade",
         *       "protocol_name": "Before the order",
         *       "status": "completed",
         *       "completion_pct": 100,
         *       "completed_at": "2026-03-17T20:05:00Z",
         *       "source": "trade"
         *     }
         */
        TradeProtocolResponse: {
            /** @description The response's id. */
            response_id: components["schemas"]["Id"];
            /** @description The protocol's id. */
            protocol_id: components["schemas"]["Id"];
            protocol_type: components["schemas"]["ProtocolType"];
            /** @description The name of the protocol that it answers. */
            protocol_name: string;
            status: components["schemas"]["ResponseStatus"];
            /** @description The percentage of the protocol's items that have an answer. */
            completion_pct: number;
            /**
             * Format: date-time
             * @description When it was first completed, in UTC. Null if it never has been.
             */
            completed_at: string | null;
            /**
             * @description `source` when a copy inherits it.
             * @enum {string}
             */
            source: "trade" | "source";
        };
        /**
         * @description A trade in full. `screenshots` needs the scope `read:screenshots`, and `protocol_responses` needs `read:protocols`.
         * @example {
         *       "trade_number": 41,
         *       "trade_date": "2026-03-17T13:42:10Z",
         *       "realized_at": "2026-03-17T13:58:40Z",
         *       "symbol": "MES",
         *       "asset_type": "futures",
         *       "direction": "short",
         *       "quantity": 3,
         *       "gross_pnl": 120,
         *       "fees": 3.72,
         *       "net_pnl": 116.28,
         *       "account": {
         *         "account_id": 12,
         *         "name": "Main",
         *         "currency": "USD"
         *       },
         *       "grade": "B",
         *       "strategy": "Opening range",
         *       "setup": "Failed breakout",
         *       "top_tag": "Early exit",
         *       "is_copy": false,
         *       "is_archived": false,
         *       "multiplier": 5,
         *       "asset_config": null,
         *       "sl_price": 5708.5,
         *       "tp_price": 5692.5,
         *       "rr_expected": 3,
         *       "rr_realized": 2,
         *       "total_points": 8,
         *       "holding_time": 990,
         *       "emotional_state": "calm",
         *       "market_condition": "ranging",
         *       "trading_session": "newyork",
         *       "volume": "average",
         *       "news_events": null,
         *       "bias": "Bearish",
         *       "confidence_level": 7,
         *       "setup_quality": null,
         *       "exit_type": "Manual",
         *       "thought_process": "The break of the high found no buyers.",
         *       "mistakes_made": null,
         *       "learning_notes": null,
         *       "general_notes": null,
         *       "strategy_id": 4,
         *       "setup_id": 19,
         *       "is_copy_source": false,
         *       "source_trade_number": null,
         *       "executions": [
         *         {
         *           "execution_id": 301,
         *           "type": "entry",
         *           "price": 5704.5,
         *           "quantity": 3,
         *           "execution_time": "2026-03-17T13:42:10Z",
         *           "sort_order": 0
         *         },
         *         {
         *           "execution_id": 302,
         *           "type": "exit",
         *           "price": 5696.5,
         *           "quantity": 3,
         *           "execution_time": "2026-03-17T13:58:40Z",
         *           "sort_order": 0
         *         }
         *       ],
         *       "tags": [
         *         {
         *           "tag_id": 7,
         *           "name": "Early exit",
         *           "color": "#3b82f6",
         *           "type": "mistake",
         *           "category_id": 2,
         *           "category_name": "Discipline"
         *         }
         *       ],
         *       "confirmations": [
         *         {
         *           "confirmation_id": 58,
         *           "name": "Close back inside the range",
         *           "was_present": true,
         *           "notes": null
         *         }
         *       ],
         *       "archived_at": null,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z"
         *     }
         */
        Trade: {
            trade_number: components["schemas"]["TradeNumber"];
            /**
             * Format: date-time
             * @description When the trade was opened, in UTC.
             */
            trade_date: string;
            /**
             * Format: date-time
             * @description The last timed exit, else `trade_date` plus `holding_time`.
             */
            realized_at: string;
            /** @description What was traded, in upper case. */
            symbol: string;
            asset_type: components["schemas"]["AssetType"];
            direction: components["schemas"]["Direction"];
            /** @description The size in shares, contracts, lots or coins. */
            quantity: number | null;
            /** @description Profit before fees, in the account's currency. */
            gross_pnl: number;
            /** @description What the trade cost, in the account's currency. A rebate is negative. */
            fees: number;
            /** @description Profit after fees, in the account's currency. */
            net_pnl: number;
            account: components["schemas"]["TradeAccount"];
            grade: components["schemas"]["Grade"];
            /** @description The name of its strategy, if it has one. */
            strategy: string | null;
            /** @description The name of its setup, if it has one. */
            setup: string | null;
            /** @description The first of the trade's tags. */
            top_tag: string | null;
            /** @description Whether it was copied from a trade in another account. */
            is_copy: boolean;
            /** @description An archived trade can be restored for 30 days, and is then purged. */
            is_archived: boolean;
            /** @description The money that one unit of `quantity` makes on a move of one point. */
            multiplier: number;
            asset_config: components["schemas"]["AssetConfig"];
            /** @description The stop, in the instrument's quote currency or points. Null for none. */
            sl_price: number | null;
            /** @description The target, in the instrument's quote currency or points. Null for none. */
            tp_price: number | null;
            /** @description The planned reward, as a multiple of the risk. It is the trader's figure, and is never worked out. */
            rr_expected: number | null;
            /** @description The result, as a multiple of the risk. It is the trader's figure, and is never worked out. */
            rr_realized: number | null;
            /** @description The price's move in the trade's favour, in points. An import gives it for one unit. */
            total_points: number | null;
            /** @description How long it was open, in seconds. */
            holding_time: number | null;
            /** @description A name from `GET /emotions`. */
            emotional_state: string | null;
            market_condition: components["schemas"]["MarketCondition"];
            trading_session: components["schemas"]["TradingSession"];
            volume: components["schemas"]["Volume"];
            /** @description News that bore on the trade, as plain text. */
            news_events: components["schemas"]["Note"];
            bias: components["schemas"]["Bias"];
            /** @description How sure the trader was, from 1 to 10. */
            confidence_level: number | null;
            /** @description The trader's own word for how good the setup was. */
            setup_quality: string | null;
            exit_type: components["schemas"]["ExitType"];
            /** @description Why the trade was taken, as plain text. */
            thought_process: components["schemas"]["Note"];
            /** @description What went wrong, as plain text. */
            mistakes_made: components["schemas"]["Note"];
            /** @description What to do differently, as plain text. */
            learning_notes: components["schemas"]["Note"];
            /** @description Anything else about the trade, as plain text. */
            general_notes: components["schemas"]["Note"];
            /** @description The id of its strategy, if it has one. */
            strategy_id: number | null;
            /** @description The id of its setup, if it has one. */
            setup_id: number | null;
            /** @description Whether other trades were copied from it. */
            is_copy_source: boolean;
            /** @description For a copy, the trade number of its source. Otherwise null. */
            source_trade_number: number | null;
            /** @description Its fills: entries, then exits. */
            executions: components["schemas"]["Execution"][];
            /** @description In order. The first is `top_tag`. */
            tags: components["schemas"]["Tag"][];
            /** @description Its answers to the setup's checklist, which a source shares with its copies. */
            confirmations: components["schemas"]["TradeConfirmation"][];
            /** @description Present if the key has `read:screenshots`. */
            screenshots?: components["schemas"]["Screenshot"][];
            /** @description The latest for each of `pre_trade`, `in_trade` and `post_trade`. Present if the key has `read:protocols`. */
            protocol_responses?: components["schemas"]["TradeProtocolResponse"][];
            /**
             * Format: date-time
             * @description When it was archived, in UTC. Otherwise null.
             */
            archived_at: string | null;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description The fields to change; null clears one. Date, symbol, direction and P&L cannot be changed.
         * @example {
         *       "trade_quality_grade": "A",
         *       "learning_notes": "The second push had no volume behind it."
         *     }
         */
        TradePatch: {
            /** @description The stop, in the instrument's quote currency or points. Null for none. */
            sl_price?: components["schemas"]["Level"];
            /** @description The target, in the instrument's quote currency or points. Null for none. */
            tp_price?: components["schemas"]["Level"];
            /** @description The id of one of your strategies that is open to the trade's account. */
            strategy_id?: number | null;
            /** @description The id of a setup of that strategy. */
            setup_id?: number | null;
            trade_quality_grade?: components["schemas"]["Grade"];
            /** @description A name from `GET /emotions`. */
            emotional_state?: string | null;
            market_condition?: components["schemas"]["MarketCondition"];
            trading_session?: components["schemas"]["TradingSession"];
            volume?: components["schemas"]["Volume"];
            /** @description News that bore on the trade, as plain text. */
            news_events?: components["schemas"]["Note"];
            bias?: components["schemas"]["Bias"];
            /** @description How sure the trader was, from 1 to 10. */
            confidence_level?: number | null;
            /** @description The trader's own word for how good the setup was. */
            setup_quality?: string | null;
            exit_type?: components["schemas"]["ExitType"];
            /** @description Why the trade was taken, as plain text. */
            thought_process?: components["schemas"]["Note"];
            /** @description What went wrong, as plain text. */
            mistakes_made?: components["schemas"]["Note"];
            /** @description What to do differently, as plain text. */
            learning_notes?: components["schemas"]["Note"];
            /** @description Anything else about the trade, as plain text. */
            general_notes?: components["schemas"]["Note"];
        };
        /**
         * @description Where to copy a trade. The default is every other unarchived member of its account's group.
         * @example {
         *       "copy_group_id": 3
         *     }
         */
        CopyRequest: {
            /** @description The copy group's id. */
            copy_group_id?: components["schemas"]["Id"];
            /** @description Only these members. Required in `manual` mode. */
            account_ids?: components["schemas"]["Id"][];
        };
        /**
         * @description A place in a list, with no unit. Lower comes first; ties go to the older row.
         * @example 0
         */
        SortOrder: number;
        /**
         * @description One fill. `sort_order` defaults to its index in its list.
         * @example {
         *       "price": 5704.5,
         *       "quantity": 3,
         *       "execution_time": "2026-03-17T13:42:10Z"
         *     }
         */
        NewExecution: {
            /** @description In the instrument's quote currency or points. */
            price: number;
            /** @description The size in shares, contracts, lots or coins. */
            quantity: number;
            /** @description ISO 8601, from the year 2000. UTC unless it has an offset; a date alone is midnight UTC. At most 24 hours ahead. */
            execution_time?: string | null;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order?: components["schemas"]["SortOrder"];
        };
        /**
         * @description Every fill of a trade, 200 at most. Send at least one of the two lists; a missing one is empty.
         * @example {
         *       "entries": [
         *         {
         *           "price": 5704.5,
         *           "quantity": 3,
         *           "execution_time": "2026-03-17T13:42:10Z"
         *         }
         *       ],
         *       "exits": [
         *         {
         *           "price": 5696.5,
         *           "quantity": 3,
         *           "execution_time": "2026-03-17T13:58:40Z"
         *         }
         *       ]
         *     }
         */
        ExecutionSet: {
            /** @description The fills that opened or added to the position. */
            entries?: components["schemas"]["NewExecution"][];
            /** @description The fills that reduced it. The last with a time sets `realized_at`. */
            exits?: components["schemas"]["NewExecution"][];
        };
        /**
         * @description Every tag of a trade. The first is its `top_tag`.
         * @example {
         *       "tag_ids": [
         *         7
         *       ]
         *     }
         */
        TagSet: {
            /** @description The ids of your tags, in order. They replace the trade's. */
            tag_ids: components["schemas"]["Id"][];
        };
        /**
         * @description Every confirmation answer of a trade.
         * @example {
         *       "confirmations": [
         *         {
         *           "confirmation_id": 58,
         *           "was_present": true,
         *           "notes": "On the second bar."
         *         }
         *       ]
         *     }
         */
        ConfirmationSet: {
            /** @description They replace the trade's answers. Each id may appear once. */
            confirmations: {
                /** @description The id of a line of a setup's checklist. */
                confirmation_id: components["schemas"]["Id"];
                /**
                 * @description Whether the condition held on this trade.
                 * @default true
                 */
                was_present?: boolean;
                /** @description At most 65,535 bytes of UTF-8. */
                notes?: string | null;
            }[];
        };
        /**
         * @description `sort_order` defaults to one past the highest on the trade.
         * @example {
         *       "file": "(the bytes of chart.png)",
         *       "label": "Five-minute chart"
         *     }
         */
        NewScreenshot: {
            /**
             * Format: binary
             * @description A JPEG, PNG or PDF of at most 10 MB and 50 megapixels.
             */
            file: Blob;
            /** @description A caption. */
            label?: string;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order?: number;
        };
        /**
         * @description A strategy as it appears in a list.
         * @example {
         *       "strategy_id": 4,
         *       "name": "Opening range",
         *       "description": "Trades the edges of the first 15 minutes.",
         *       "color_tag": "#1d4ed8",
         *       "account_id": null,
         *       "copy_group_id": null,
         *       "setup_count": 1,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z"
         *     }
         */
        StrategySummary: {
            /** @description The strategy's id. */
            strategy_id: components["schemas"]["Id"];
            /** @description Unique among your strategies, in any case. */
            name: string;
            /** @description The trader's own notes on it. */
            description: string | null;
            /** @description A colour for it, as `#RRGGBB`. */
            color_tag: string;
            /** @description The id of the one account that may use it. Null if it is not kept to one. */
            account_id: number | null;
            /** @description The id of the one copy group whose members may use it. Null if it is not kept to one. */
            copy_group_id: number | null;
            /** @description How many setups it has. */
            setup_count: number;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description A colour as `#RRGGBB`.
         * @example #0f766e
         */
        Color: string;
        /**
         * @description Free-form JSON, stored as sent.
         * @example {
         *       "max_risk_pct": 0.5
         *     }
         */
        Rules: {
            [key: string]: unknown;
        } | null;
        /**
         * @description With an id, an edit of that confirmation; without, a new one, which needs a name.
         * @example {
         *       "name": "Close back inside the range"
         *     }
         */
        ConfirmationDraft: {
            /** @description The id of the confirmation to edit. Leave it out for a new one. */
            confirmation_id?: number | null;
            /** @description What to check before entering. */
            name?: string;
            description?: components["schemas"]["Note"];
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order?: components["schemas"]["SortOrder"];
        };
        /**
         * @description With an id, an edit of that setup; without, a new one, which needs a name. `confirmations`, when sent, becomes its whole checklist.
         * @example {
         *       "name": "Failed breakout",
         *       "confirmations": [
         *         {
         *           "name": "Close back inside the range"
         *         }
         *       ]
         *     }
         */
        SetupDraft: {
            /** @description The id of the setup to edit. Leave it out for a new one. */
            setup_id?: number | null;
            /** @description What trades and statistics call the setup. */
            name?: string;
            description?: components["schemas"]["Note"];
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order?: components["schemas"]["SortOrder"];
            /** @description Its checklist, in order. */
            confirmations?: components["schemas"]["ConfirmationDraft"][];
        };
        /**
         * @description `color_tag` defaults to `#1d4ed8`.
         * @example {
         *       "name": "Opening range",
         *       "setups": [
         *         {
         *           "name": "Failed breakout",
         *           "confirmations": [
         *             {
         *               "name": "Close back inside the range"
         *             }
         *           ]
         *         }
         *       ]
         *     }
         */
        NewStrategy: {
            /** @description Unique among your strategies, in any case. */
            name: string;
            description?: components["schemas"]["Note"];
            color_tag?: components["schemas"]["Color"];
            /** @description The id of the one account that may use it. Not with `copy_group_id`. */
            account_id?: number | null;
            /** @description The id of the one copy group whose members may use it. */
            copy_group_id?: number | null;
            /** @description The trader's rules on size and loss, as free-form JSON. Nothing enforces them. */
            risk_rules?: components["schemas"]["Rules"];
            /** @description The trader's rules on leaving a trade, as free-form JSON. */
            exit_rules?: components["schemas"]["Rules"];
            /** @description The markets that suit the strategy, as free-form JSON. */
            optimal_conditions?: components["schemas"]["Rules"];
            /** @description Its whole list of setups, in order. */
            setups?: components["schemas"]["SetupDraft"][];
        };
        /**
         * @description One line of a setup's checklist.
         * @example {
         *       "confirmation_id": 58,
         *       "name": "Close back inside the range",
         *       "description": null,
         *       "sort_order": 0
         *     }
         */
        Confirmation: {
            /** @description The id of a line of a setup's checklist. */
            confirmation_id: components["schemas"]["Id"];
            /** @description What to check before entering. */
            name: string;
            /** @description The trader's own notes on it. */
            description: string | null;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order: number;
        };
        /**
         * @description One way into a strategy.
         * @example {
         *       "setup_id": 19,
         *       "name": "Failed breakout",
         *       "description": null,
         *       "sort_order": 0,
         *       "confirmations": [
         *         {
         *           "confirmation_id": 58,
         *           "name": "Close back inside the range",
         *           "description": null,
         *           "sort_order": 0
         *         }
         *       ]
         *     }
         */
        Setup: {
            /** @description The setup's id. */
            setup_id: components["schemas"]["Id"];
            /** @description What trades and statistics call the setup. */
            name: string;
            /** @description The trader's own notes on it. */
            description: string | null;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order: number;
            /** @description Its checklist, in order. */
            confirmations: components["schemas"]["Confirmation"][];
        };
        /**
         * @description A strategy with its rules, setups and confirmations.
         * @example {
         *       "strategy_id": 4,
         *       "name": "Opening range",
         *       "description": "Trades the edges of the first 15 minutes.",
         *       "color_tag": "#1d4ed8",
         *       "account_id": null,
         *       "copy_group_id": null,
         *       "setup_count": 1,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z",
         *       "risk_rules": {
         *         "max_risk_pct": 0.5
         *       },
         *       "exit_rules": null,
         *       "optimal_conditions": null,
         *       "setups": [
         *         {
         *           "setup_id": 19,
         *           "name": "Failed breakout",
         *           "description": null,
         *           "sort_order": 0,
         *           "confirmations": [
         *             {
         *               "confirmation_id": 58,
         *               "name": "Close back inside the range",
         *               "description": null,
         *               "sort_order": 0
         *             }
         *           ]
         *         }
         *       ]
         *     }
         */
        Strategy: {
            /** @description The strategy's id. */
            strategy_id: components["schemas"]["Id"];
            /** @description Unique among your strategies, in any case. */
            name: string;
            /** @description The trader's own notes on it. */
            description: string | null;
            /** @description A colour for it, as `#RRGGBB`. */
            color_tag: string;
            /** @description The id of the one account that may use it. Null if it is not kept to one. */
            account_id: number | null;
            /** @description The id of the one copy group whose members may use it. Null if it is not kept to one. */
            copy_group_id: number | null;
            /** @description How many setups it has. */
            setup_count: number;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
            /** @description The trader's rules on size and loss, as free-form JSON. Nothing enforces them. */
            risk_rules: components["schemas"]["Rules"];
            /** @description The trader's rules on leaving a trade, as free-form JSON. */
            exit_rules: components["schemas"]["Rules"];
            /** @description The markets that suit the strategy, as free-form JSON. */
            optimal_conditions: components["schemas"]["Rules"];
            /** @description By `sort_order`. */
            setups: components["schemas"]["Setup"][];
        };
        /**
         * @description The fields to change. Setting one scope clears the other.
         * @example {
         *       "setups": [
         *         {
         *           "setup_id": 19,
         *           "name": "False break"
         *         },
         *         {
         *           "name": "Retest"
         *         }
         *       ]
         *     }
         */
        StrategyPatch: {
            /** @description Unique among your strategies, in any case. */
            name?: string;
            description?: components["schemas"]["Note"];
            color_tag?: components["schemas"]["Color"];
            /** @description The id of the one account that may use it. Not with `copy_group_id`. */
            account_id?: number | null;
            /** @description The id of the one copy group whose members may use it. */
            copy_group_id?: number | null;
            /** @description The trader's rules on size and loss, as free-form JSON. Nothing enforces them. */
            risk_rules?: components["schemas"]["Rules"];
            /** @description The trader's rules on leaving a trade, as free-form JSON. */
            exit_rules?: components["schemas"]["Rules"];
            /** @description The markets that suit the strategy, as free-form JSON. */
            optimal_conditions?: components["schemas"]["Rules"];
            /** @description Its whole list of setups, in order. */
            setups?: components["schemas"]["SetupDraft"][];
        };
        /**
         * @description A protocol as it appears in a list.
         * @example {
         *       "protocol_id": 5,
         *       "type": "pre_trade",
         *       "name": "Before the order",
         *       "description": null,
         *       "is_active": true,
         *       "is_default": true,
         *       "section_count": 1,
         *       "item_count": 1,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z"
         *     }
         */
        ProtocolSummary: {
            /** @description The protocol's id. */
            protocol_id: components["schemas"]["Id"];
            type: components["schemas"]["ProtocolType"];
            /** @description What lists and responses call the protocol. */
            name: string;
            /** @description The trader's own notes on it. */
            description: string | null;
            /** @description `active_only` leaves an inactive protocol out of the list. */
            is_active: boolean;
            /** @description At most one protocol of each type has this flag. */
            is_default: boolean;
            /** @description How many sections it has. */
            section_count: number;
            /** @description How many questions it has, in all sections. */
            item_count: number;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description The kind of answer that a protocol item takes.
         * @enum {string}
         */
        ItemType: "checkbox" | "yes_no_na" | "rating" | "text" | "select" | "number";
        /**
         * @description One question.
         * @example {
         *       "item_type": "checkbox",
         *       "label": "The stop is placed"
         *     }
         */
        NewProtocolItem: {
            item_type: components["schemas"]["ItemType"];
            /** @description The question. */
            label: string;
            /** @description A `select` item needs 2 to 10. Other types ignore it. */
            options?: string[] | null;
            /**
             * @description A completed response must answer it.
             * @default true
             */
            is_required?: boolean;
        };
        /**
         * @description A protocol. Its sections and items cannot be changed later.
         * @example {
         *       "type": "pre_trade",
         *       "name": "Before the order",
         *       "sections": [
         *         {
         *           "name": "Risk",
         *           "items": [
         *             {
         *               "item_type": "checkbox",
         *               "label": "The stop is placed"
         *             }
         *           ]
         *         }
         *       ]
         *     }
         */
        NewProtocol: {
            type: components["schemas"]["ProtocolType"];
            /** @description What lists and responses call the protocol. */
            name: string;
            /** @description The trader's own notes on it. */
            description?: string | null;
            /** @description Applied only when you have no other active protocol of this type. */
            set_as_default?: boolean;
            /** @description Groups of questions, in order. */
            sections: {
                /** @description The section's heading. */
                name: string;
                /** @description Its questions, in order. */
                items: components["schemas"]["NewProtocolItem"][];
            }[];
        };
        /**
         * @description One question of a protocol.
         * @example {
         *       "item_id": 31,
         *       "item_type": "checkbox",
         *       "label": "The stop is placed",
         *       "options": null,
         *       "is_required": true,
         *       "sort_order": 0
         *     }
         */
        ProtocolItem: {
            /** @description The item's id, which is its key in `item_values`. */
            item_id: components["schemas"]["Id"];
            item_type: components["schemas"]["ItemType"];
            /** @description The question. */
            label: string;
            /** @description The choices of a `select` item. Null for other types. */
            options: string[] | null;
            /** @description A completed response must answer it. */
            is_required: boolean;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order: number;
        };
        /**
         * @description A checklist or review, with its sections and items.
         * @example {
         *       "protocol_id": 5,
         *       "type": "pre_trade",
         *       "name": "Before the order",
         *       "description": null,
         *       "is_active": true,
         *       "is_default": true,
         *       "section_count": 1,
         *       "item_count": 1,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z",
         *       "sections": [
         *         {
         *           "section_id": 14,
         *           "name": "Risk",
         *           "sort_order": 0,
         *           "items": [
         *             {
         *               "item_id": 31,
         *               "item_type": "checkbox",
         *               "label": "The stop is placed",
         *               "options": null,
         *               "is_required": true,
         *               "sort_order": 0
         *             }
         *           ]
         *         }
         *       ]
         *     }
         */
        Protocol: {
            /** @description The protocol's id. */
            protocol_id: components["schemas"]["Id"];
            type: components["schemas"]["ProtocolType"];
            /** @description What lists and responses call the protocol. */
            name: string;
            /** @description The trader's own notes on it. */
            description: string | null;
            /** @description `active_only` leaves an inactive protocol out of the list. */
            is_active: boolean;
            /** @description At most one protocol of each type has this flag. */
            is_default: boolean;
            /** @description How many sections it has. */
            section_count: number;
            /** @description How many questions it has, in all sections. */
            item_count: number;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
            /** @description Groups of questions, in order. */
            sections: {
                /** @description The id of the protocol's section. */
                section_id: components["schemas"]["Id"];
                /** @description The section's heading. */
                name: string;
                /** @description Its place in the list, with no unit. Lower comes first. */
                sort_order: number;
                /** @description Its questions, in order. */
                items: components["schemas"]["ProtocolItem"][];
            }[];
        };
        /**
         * @description The fields to change.
         * @example {
         *       "is_default": true
         *     }
         */
        ProtocolPatch: {
            /** @description What lists and responses call the protocol. */
            name?: string;
            /** @description The trader's own notes on it. */
            description?: string | null;
            /** @description `active_only` leaves an inactive protocol out of the list. */
            is_active?: boolean;
            /** @description True takes the flag from your other protocols of this type. */
            is_default?: boolean;
        };
        /**
         * @description A recorded response, without its answers.
         * @example {
         *       "response_id": 77,
         *       "protocol_id": 5,
         *       "protocol_type": "pre_trade",
         *       "protocol_name": "Before the order",
         *       "status": "completed",
         *       "completion_pct": 100,
         *       "completed_at": "2026-03-17T20:05:00Z",
         *       "trade_number": 41,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z"
         *     }
         */
        ProtocolResponseSummary: {
            /** @description The response's id. */
            response_id: components["schemas"]["Id"];
            /** @description The protocol's id. */
            protocol_id: components["schemas"]["Id"];
            protocol_type: components["schemas"]["ProtocolType"];
            /** @description The name of the protocol that it answers. */
            protocol_name: string;
            status: components["schemas"]["ResponseStatus"];
            /** @description The percentage of the protocol's items that have an answer. */
            completion_pct: number;
            /**
             * Format: date-time
             * @description When it was first completed, in UTC. Null if it never has been.
             */
            completed_at: string | null;
            /** @description The trade number that it is linked to. Null for none. */
            trade_number: number | null;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description `status` defaults to `completed`.
         * @example {
         *       "trade_number": 41,
         *       "item_values": {
         *         "31": "1"
         *       }
         *     }
         */
        NewProtocolResponse: {
            /** @description Answers by `item_id`: checkbox `1` or `0`; yes_no_na `yes`, `no` or `na`; rating 1 to 5; a number; one of a select's options; any text. Null or an empty string is no answer. */
            item_values: {
                [key: string]: string | number | boolean | null;
            };
            /** @description The trade number to link to. A copy resolves to its source. */
            trade_number?: number | null;
            status?: components["schemas"]["ResponseStatus"];
        };
        /**
         * @description A recorded response with its answers.
         * @example {
         *       "response_id": 77,
         *       "protocol_id": 5,
         *       "protocol_type": "pre_trade",
         *       "protocol_name": "Before the order",
         *       "status": "completed",
         *       "completion_pct": 100,
         *       "completed_at": "2026-03-17T20:05:00Z",
         *       "trade_number": 41,
         *       "items": [
         *         {
         *           "item_id": 31,
         *           "section_id": 14,
         *           "item_type": "checkbox",
         *           "label": "The stop is placed",
         *           "value": "1"
         *         }
         *       ],
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z"
         *     }
         */
        ProtocolResponse: {
            /** @description The response's id. */
            response_id: components["schemas"]["Id"];
            /** @description The protocol's id. */
            protocol_id: components["schemas"]["Id"];
            protocol_type: components["schemas"]["ProtocolType"];
            /** @description The name of the protocol that it answers. */
            protocol_name: string;
            status: components["schemas"]["ResponseStatus"];
            /** @description The percentage of the protocol's items that have an answer. */
            completion_pct: number;
            /**
             * Format: date-time
             * @description When it was first completed, in UTC. Null if it never has been.
             */
            completed_at: string | null;
            /** @description The trade number that it is linked to. Null for none. */
            trade_number: number | null;
            /** @description The questions that have an answer, in the protocol's order. */
            items: {
                /** @description The item's id, which is its key in `item_values`. */
                item_id: components["schemas"]["Id"];
                /** @description The id of the protocol's section. */
                section_id: components["schemas"]["Id"];
                item_type: components["schemas"]["ItemType"];
                /** @description The question. */
                label: string;
                /** @description The answer, as text. A checkbox is `1` or `0`. */
                value: string;
            }[];
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description The fields to change. `item_values` replaces every answer.
         * @example {
         *       "status": "completed"
         *     }
         */
        ProtocolResponsePatch: {
            /** @description Answers by `item_id`: checkbox `1` or `0`; yes_no_na `yes`, `no` or `na`; rating 1 to 5; a number; one of a select's options; any text. Null or an empty string is no answer. */
            item_values?: {
                [key: string]: string | number | boolean | null;
            };
            /** @description The trade number to link to. A copy resolves to its source. */
            trade_number?: number | null;
            status?: components["schemas"]["ResponseStatus"];
        };
        /**
         * @description A heading for tags.
         * @example {
         *       "category_id": 2,
         *       "name": "Discipline",
         *       "tag_count": 1
         *     }
         */
        TagCategory: {
            /** @description The id of the tag category. */
            category_id: components["schemas"]["Id"];
            /** @description Unique among your categories, in any case. */
            name: string;
            /** @description How many tags it holds. */
            tag_count: number;
        };
        /**
         * @description A name that is unique among its kind, in any case.
         * @example {
         *       "name": "Restless"
         *     }
         */
        ShortName: {
            /** @description Unique among its kind, in any case. */
            name: string;
        };
        /**
         * @description The defaults are the colour `#3b82f6` and the type `custom`.
         * @example {
         *       "category_id": 2,
         *       "name": "Chased the move",
         *       "type": "mistake"
         *     }
         */
        NewTag: {
            /** @description The id of the tag category. */
            category_id: components["schemas"]["Id"];
            /** @description Unique among your tags, in any case. */
            name: string;
            color?: components["schemas"]["Color"];
            type?: components["schemas"]["TagType"];
        };
        /**
         * @description The fields to change.
         * @example {
         *       "color": "#b45309"
         *     }
         */
        TagPatch: {
            /** @description The id of the tag category. */
            category_id?: components["schemas"]["Id"];
            /** @description Unique among your tags, in any case. */
            name?: string;
            color?: components["schemas"]["Color"];
            type?: components["schemas"]["TagType"];
        };
        /**
         * @description A value for a trade's `emotional_state`.
         * @example {
         *       "emotion_id": 3,
         *       "name": "Restless",
         *       "is_custom": true
         *     }
         */
        Emotion: {
            /** @description Its id. Null for a built-in emotion. */
            emotion_id: number | null;
            /** @description What to send as `emotional_state`. */
            name: string;
            /** @description True for one of your own, which you can delete. */
            is_custom: boolean;
        };
        /**
         * @description `master` copies only from the master account, once one is set. `any_to_all` copies from any member. `manual` copies only to the accounts that a request names.
         * @enum {string}
         */
        CopyMode: "master" | "any_to_all" | "manual";
        /**
         * @description Accounts that take the same trades.
         * @example {
         *       "copy_group_id": 3,
         *       "name": "Evaluations",
         *       "copy_mode": "master",
         *       "scale_fees": true,
         *       "is_active": true,
         *       "master_account_id": 12,
         *       "member_count": 2,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z"
         *     }
         */
        CopyGroupSummary: {
            /** @description The copy group's id. */
            copy_group_id: components["schemas"]["Id"];
            /** @description Unique among your copy groups, in any case. */
            name: string;
            copy_mode: components["schemas"]["CopyMode"];
            /** @description Whether a copy's fees grow with its quantity. */
            scale_fees: boolean;
            /** @description An inactive group refuses to copy. */
            is_active: boolean;
            /** @description The id of the member whose trades `master` mode copies. Null for none. */
            master_account_id: number | null;
            /** @description How many accounts it holds. */
            member_count: number;
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description The defaults are `master` mode with scaled fees.
         * @example {
         *       "name": "Evaluations",
         *       "copy_mode": "any_to_all"
         *     }
         */
        NewCopyGroup: {
            /** @description Unique among your copy groups, in any case. */
            name: string;
            copy_mode?: components["schemas"]["CopyMode"];
            /** @description Whether a copy's fees grow with its quantity. */
            scale_fees?: boolean;
        };
        /**
         * @description An account's place in a copy group.
         * @example {
         *       "membership_id": 8,
         *       "account_id": 12,
         *       "account_name": "Main",
         *       "is_archived": false,
         *       "quantity_multiplier": 1,
         *       "sort_order": 0
         *     }
         */
        CopyMember: {
            /** @description The id of this place in the group. Replacing the members gives new ones. */
            membership_id: components["schemas"]["Id"];
            /** @description The account's id. */
            account_id: components["schemas"]["Id"];
            /** @description The account's name today. */
            account_name: string;
            /** @description An archived account gets no copies. */
            is_archived: boolean;
            /** @description A copy's size is the source's times this, divided by the multiplier of the source's account. */
            quantity_multiplier: number;
            /** @description Its place in the list, with no unit. Lower comes first. */
            sort_order: number;
        };
        /**
         * @description A copy group with its members.
         * @example {
         *       "copy_group_id": 3,
         *       "name": "Evaluations",
         *       "copy_mode": "master",
         *       "scale_fees": true,
         *       "is_active": true,
         *       "master_account_id": 12,
         *       "member_count": 2,
         *       "created_at": "2026-03-17T20:05:00Z",
         *       "updated_at": "2026-03-17T20:05:00Z",
         *       "members": [
         *         {
         *           "membership_id": 8,
         *           "account_id": 12,
         *           "account_name": "Main",
         *           "is_archived": false,
         *           "quantity_multiplier": 1,
         *           "sort_order": 0
         *         },
         *         {
         *           "membership_id": 9,
         *           "account_id": 13,
         *           "account_name": "Evaluation 50K",
         *           "is_archived": false,
         *           "quantity_multiplier": 2,
         *           "sort_order": 1
         *         }
         *       ]
         *     }
         */
        CopyGroup: {
            /** @description The copy group's id. */
            copy_group_id: components["schemas"]["Id"];
            /** @description Unique among your copy groups, in any case. */
            name: string;
            copy_mode: components["schemas"]["CopyMode"];
            /** @description Whether a copy's fees grow with its quantity. */
            scale_fees: boolean;
            /** @description An inactive group refuses to copy. */
            is_active: boolean;
            /** @description The id of the member whose trades `master` mode copies. Null for none. */
            master_account_id: number | null;
            /** @description How many accounts it holds. */
            member_count: number;
            /** @description By `sort_order`. */
            members: components["schemas"]["CopyMember"][];
            /**
             * Format: date-time
             * @description When it was made, in UTC by the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed, in UTC.
             */
            updated_at: string;
        };
        /**
         * @description The fields to change.
         * @example {
         *       "master_account_id": 12
         *     }
         */
        CopyGroupPatch: {
            /** @description Unique among your copy groups, in any case. */
            name?: string;
            copy_mode?: components["schemas"]["CopyMode"];
            /** @description Whether a copy's fees grow with its quantity. */
            scale_fees?: boolean;
            /** @description An inactive group refuses to copy. */
            is_active?: boolean;
            /** @description The id of the member whose trades `master` mode copies. Null for none. */
            master_account_id?: number | null;
        };
        /**
         * @description Every member of a group. `sort_order` defaults to the index.
         * @example {
         *       "members": [
         *         {
         *           "account_id": 12,
         *           "quantity_multiplier": 2
         *         }
         *       ]
         *     }
         */
        CopyMemberSet: {
            /** @description They replace the group's members. An account may be in one group only. */
            members: {
                /** @description The account's id. */
                account_id: components["schemas"]["Id"];
                /**
                 * @description A copy's size is the source's times this, divided by the multiplier of the source's account.
                 * @default 1
                 */
                quantity_multiplier?: number;
                /** @description Its place in the list, with no unit. Lower comes first. */
                sort_order?: components["schemas"]["SortOrder"];
            }[];
        };
        /**
         * @description The period that was used. Both ends are days in the user's time zone, or null when open.
         * @example {
         *       "name": "30d",
         *       "from": "2026-02-15",
         *       "to": "2026-03-17",
         *       "timezone": "America/Chicago"
         *     }
         */
        StatsRange: {
            /** @description The `range` that applied, or `custom` for `from` and `to`. */
            name: string;
            /**
             * Format: date
             * @description The first day, included.
             */
            from: string | null;
            /**
             * Format: date
             * @description The last day, included.
             */
            to: string | null;
            /** @description The user's IANA zone. */
            timezone: string;
        };
        /**
         * @description Sums in which each copy counts.
         * @example {
         *       "trade_rows": 4,
         *       "total_net_pnl": 150,
         *       "total_gross_pnl": 165,
         *       "total_fees": 15,
         *       "best_trade": 180,
         *       "worst_trade": -90,
         *       "avg_pnl": 37.5
         *     }
         */
        StatsTotals: {
            /** @description How many trades closed, each copy counted. */
            trade_rows: number;
            /** @description Profit after fees, in `currency`. */
            total_net_pnl: number;
            /** @description Profit before fees, in `currency`. */
            total_gross_pnl: number;
            /** @description Fees paid, in `currency`. */
            total_fees: number;
            /** @description The highest net P&L of one trade, in `currency`. */
            best_trade: number | null;
            /** @description The lowest net P&L of one trade, in `currency`. */
            worst_trade: number | null;
            /** @description The mean net P&L of a trade, in `currency`. */
            avg_pnl: number | null;
        };
        /**
         * @description Figures in which a source and its copies count once.
         * @example {
         *       "count": 4,
         *       "wins": 2,
         *       "losses": 2,
         *       "breakevens": 0,
         *       "win_rate_pct": 50,
         *       "avg_win": 150,
         *       "avg_loss": -75,
         *       "expectancy": 37.5,
         *       "profit_factor": 2,
         *       "avg_r": 0.5
         *     }
         */
        StatsDecisions: {
            /** @description How many decisions there were. A source and its copies are one. */
            count: number;
            /** @description How many decisions ended above the break-even window. */
            wins: number;
            /** @description How many ended below it. */
            losses: number;
            /** @description How many ended within it. */
            breakevens: number;
            /** @description Wins as a percentage of wins plus losses. Null with neither. */
            win_rate_pct: number | null;
            /** @description The mean net P&L of the wins, in `currency`. */
            avg_win: number | null;
            /** @description The mean net P&L of the losses, in `currency`. A loss is negative. */
            avg_loss: number | null;
            /** @description Net P&L per decision, in `currency`. */
            expectancy: number | null;
            /** @description The wins' net P&L divided by the size of the losses'. Null without a loss. */
            profit_factor: number | null;
            /** @description The mean `rr_realized` of the decisions that have one, as a multiple of the risk. */
            avg_r: number | null;
        };
        /**
         * @description Runs of decisions in the order that they were realised. A break-even neither extends nor ends a run.
         * @example {
         *       "longest_win": 1,
         *       "longest_loss": 2,
         *       "current": 1
         *     }
         */
        StatsStreaks: {
            /** @description The greatest number of wins in a row. */
            longest_win: number;
            /** @description The greatest number of losses in a row. */
            longest_loss: number;
            /** @description How many decisions the latest run holds: positive for wins, negative for losses. */
            current: number;
        };
        /**
         * @description A decision whose net P&L is in this closed range is break-even.
         * @example {
         *       "low": -5,
         *       "high": 5
         *     }
         */
        BreakevenOffset: {
            /** @description The bottom, in the leading account's currency. */
            low: number;
            /** @description The top, in the leading account's currency. */
            high: number;
        };
        /**
         * @description The statistics of the trades in one currency.
         * @example {
         *       "currency": "USD",
         *       "totals": {
         *         "trade_rows": 4,
         *         "total_net_pnl": 150,
         *         "total_gross_pnl": 165,
         *         "total_fees": 15,
         *         "best_trade": 180,
         *         "worst_trade": -90,
         *         "avg_pnl": 37.5
         *       },
         *       "decisions": {
         *         "count": 4,
         *         "wins": 2,
         *         "losses": 2,
         *         "breakevens": 0,
         *         "win_rate_pct": 50,
         *         "avg_win": 150,
         *         "avg_loss": -75,
         *         "expectancy": 37.5,
         *         "profit_factor": 2,
         *         "avg_r": 0.5
         *       },
         *       "max_drawdown": 150,
         *       "streaks": {
         *         "longest_win": 1,
         *         "longest_loss": 2,
         *         "current": 1
         *       }
         *     }
         */
        CurrencyStats: {
            /** @description What the amounts are in. Currencies are never added together. */
            currency: string;
            totals: components["schemas"]["StatsTotals"];
            decisions: components["schemas"]["StatsDecisions"];
            /** @description The largest fall of cumulative net P&L from a peak, as a positive amount in `currency`. Null with no trades. */
            max_drawdown: number | null;
            streaks: components["schemas"]["StatsStreaks"];
        };
        /**
         * @description The top level covers the one currency that it names; `by_currency` covers every currency traded.
         * @example {
         *       "range": {
         *         "name": "30d",
         *         "from": "2026-02-15",
         *         "to": "2026-03-17",
         *         "timezone": "America/Chicago"
         *       },
         *       "currency": "USD",
         *       "totals": {
         *         "trade_rows": 4,
         *         "total_net_pnl": 150,
         *         "total_gross_pnl": 165,
         *         "total_fees": 15,
         *         "best_trade": 180,
         *         "worst_trade": -90,
         *         "avg_pnl": 37.5
         *       },
         *       "decisions": {
         *         "count": 4,
         *         "wins": 2,
         *         "losses": 2,
         *         "breakevens": 0,
         *         "win_rate_pct": 50,
         *         "avg_win": 150,
         *         "avg_loss": -75,
         *         "expectancy": 37.5,
         *         "profit_factor": 2,
         *         "avg_r": 0.5
         *       },
         *       "max_drawdown": 150,
         *       "streaks": {
         *         "longest_win": 1,
         *         "longest_loss": 2,
         *         "current": 1
         *       },
         *       "breakeven_offset": {
         *         "low": -5,
         *         "high": 5
         *       },
         *       "by_currency": [
         *         {
         *           "currency": "USD",
         *           "totals": {
         *             "trade_rows": 4,
         *             "total_net_pnl": 150,
         *             "total_gross_pnl": 165,
         *             "total_fees": 15,
         *             "best_trade": 180,
         *             "worst_trade": -90,
         *             "avg_pnl": 37.5
         *           },
         *           "decisions": {
         *             "count": 4,
         *             "wins": 2,
         *             "losses": 2,
         *             "breakevens": 0,
         *             "win_rate_pct": 50,
         *             "avg_win": 150,
         *             "avg_loss": -75,
         *             "expectancy": 37.5,
         *             "profit_factor": 2,
         *             "avg_r": 0.5
         *           },
         *           "max_drawdown": 150,
         *           "streaks": {
         *             "longest_win": 1,
         *             "longest_loss": 2,
         *             "current": 1
         *           }
         *         }
         *       ]
         *     }
         */
        StatsSummary: {
            range: components["schemas"]["StatsRange"];
            /** @description The currency of the top level: the leading account's if it was traded, else the most traded. */
            currency: string;
            totals: components["schemas"]["StatsTotals"];
            decisions: components["schemas"]["StatsDecisions"];
            /** @description The largest fall of cumulative net P&L from a peak, as a positive amount in `currency`. Null with no trades. */
            max_drawdown: number | null;
            streaks: components["schemas"]["StatsStreaks"];
            breakeven_offset: components["schemas"]["BreakevenOffset"];
            /** @description The same figures for each currency, the most traded first. */
            by_currency: components["schemas"]["CurrencyStats"][];
            /** @description Present when the default range holds no trades and another would. */
            hint?: string;
        };
        /**
         * @description The statistics of one group in one currency. Only the fields that name this kind of group are present.
         * @example {
         *       "symbol": "MES",
         *       "currency": "USD",
         *       "trade_rows": 4,
         *       "total_net_pnl": 150,
         *       "total_gross_pnl": 165,
         *       "total_fees": 15,
         *       "best_trade": 180,
         *       "worst_trade": -90,
         *       "avg_pnl": 37.5,
         *       "count": 4,
         *       "wins": 2,
         *       "losses": 2,
         *       "breakevens": 0,
         *       "win_rate_pct": 50,
         *       "avg_win": 150,
         *       "avg_loss": -75,
         *       "expectancy": 37.5,
         *       "profit_factor": 2,
         *       "avg_r": 0.5
         *     }
         */
        StatsGroup: {
            /** @description The group's symbol. */
            symbol?: string;
            /** @description The id of the group's strategy. Null for trades without one. */
            strategy_id?: number | null;
            /** @description The name of its strategy, if it has one. */
            strategy?: string | null;
            /** @description The id of the group's setup. Null for trades without one. */
            setup_id?: number | null;
            /** @description The name of its setup, if it has one. */
            setup?: string | null;
            /** @description The id of the group's tag. */
            tag_id?: number | null;
            /** @description The tag's name. */
            tag?: string | null;
            /**
             * Format: date
             * @description The day on which P&L was realised, in the user's time zone.
             */
            day?: string;
            /** @description The day of the week on which P&L was realised, from 1 (Monday) to 7, in the user's time zone. */
            weekday?: number;
            /** @description The hour of entry, from 0 to 23, in the user's time zone. */
            hour?: number;
            /** @description What the amounts are in. Currencies are never added together. */
            currency: string;
            /** @description How many trades closed, each copy counted. */
            trade_rows: number;
            /** @description Profit after fees, in `currency`. */
            total_net_pnl: number;
            /** @description Profit before fees, in `currency`. */
            total_gross_pnl: number;
            /** @description Fees paid, in `currency`. */
            total_fees: number;
            /** @description The highest net P&L of one trade, in `currency`. */
            best_trade: number | null;
            /** @description The lowest net P&L of one trade, in `currency`. */
            worst_trade: number | null;
            /** @description The mean net P&L of a trade, in `currency`. */
            avg_pnl: number | null;
            /** @description How many decisions there were. A source and its copies are one. */
            count: number;
            /** @description How many decisions ended above the break-even window. */
            wins: number;
            /** @description How many ended below it. */
            losses: number;
            /** @description How many ended within it. */
            breakevens: number;
            /** @description Wins as a percentage of wins plus losses. Null with neither. */
            win_rate_pct: number | null;
            /** @description The mean net P&L of the wins, in `currency`. */
            avg_win: number | null;
            /** @description The mean net P&L of the losses, in `currency`. A loss is negative. */
            avg_loss: number | null;
            /** @description Net P&L per decision, in `currency`. */
            expectancy: number | null;
            /** @description The wins' net P&L divided by the size of the losses'. Null without a loss. */
            profit_factor: number | null;
            /** @description The mean `rr_realized` of the decisions that have one, as a multiple of the risk. */
            avg_r: number | null;
        };
        /**
         * @description The end of one day on which P&L was realised.
         * @example {
         *       "day": "2026-03-17",
         *       "currency": "USD",
         *       "net_pnl": 120,
         *       "equity": 150,
         *       "drawdown": 30
         *     }
         */
        EquityPoint: {
            /**
             * Format: date
             * @description In the user's time zone.
             */
            day: string;
            /** @description What the amounts are in. Currencies are never added together. */
            currency: string;
            /** @description Realised that day, partial exits included, in `currency`. */
            net_pnl: number;
            /** @description Cumulative net P&L since the start of the range, in `currency`. */
            equity: number;
            /** @description How far `equity` is below its highest earlier day, or below 0, as a positive amount in `currency`. */
            drawdown: number;
        };
        /**
         * @description A broker export, and whatever the file leaves unsaid.
         * @example {
         *       "file": "(the bytes of executions.csv)",
         *       "account_id": 12,
         *       "timezone": "America/Chicago"
         *     }
         */
        NewImport: {
            /**
             * Format: binary
             * @description A CSV file, an .xlsx workbook, a Flex XML report or a MetaTrader statement, of at most 50 MB.
             */
            file: Blob;
            /** @description The account's id. */
            account_id: components["schemas"]["Id"];
            /** @description A `broker_key` from the list of brokers, or `generic`. Detected when absent or `auto`. */
            format?: string;
            /** @description The zone of times that state none, such as `America/Chicago` or `UTC+2`. Defaults to UTC for crypto exchanges and Trading 212, New York for Interactive Brokers and DAS, and otherwise the user's own. */
            timezone?: string;
            /**
             * Format: date
             * @description The day of a file whose rows have only a time of day, as DAS Trader's do.
             */
            date?: string;
            /**
             * @description Needed when nothing in the file shows the order of its dates.
             * @enum {string}
             */
            date_order?: "mdy" | "dmy" | "ymd" | "MDY" | "DMY" | "YMD";
            /**
             * @description Report what would happen and store nothing.
             * @default false
             */
            dry_run?: boolean;
            /**
             * @description Needed when no number in the file shows which is used.
             * @enum {string}
             */
            decimal_mark?: "." | ",";
            /** @description For a generic file, a JSON object from field to heading: `{"symbol": "Ticker", "time": "When"}`. An empty heading leaves the field unread. */
            columns?: string;
            asset_type?: components["schemas"]["AssetType"];
            /** @description A JSON object from symbol or futures root to the money that one point is worth: `{"FTI": 200}`. */
            point_values?: string;
            /** @description A JSON object from currency or coin to its price in the account's currency: `{"SEK": 0.095}`. */
            exchange_rates?: string;
            /**
             * @description The sign of a cost in a generic file. By default, the sign of most of each column's amounts.
             * @enum {string}
             */
            fee_sign?: "positive" | "negative";
            /** @description Import only this one of the broker accounts in the file. */
            broker_account?: string;
        };
        /**
         * @description A position that no imported fill has closed yet. It becomes a trade when a later file closes it.
         * @example {
         *       "symbol": "MGCJ5",
         *       "direction": "long",
         *       "quantity": 1,
         *       "average_price": 2921.4,
         *       "opened_at": "2025-03-06T20:10:05Z",
         *       "broker_account": "Sim101",
         *       "realized_pnl": 0,
         *       "in_file": true
         *     }
         */
        OpenPosition: {
            /** @description For a future, with its month code. */
            symbol: string;
            direction: components["schemas"]["Direction"];
            /** @description What is still open, in shares, contracts, lots or coins. It is never negative. */
            quantity: number;
            /** @description The average of its entries, in the instrument's quote currency or points. */
            average_price: number;
            /**
             * Format: date-time
             * @description When its first entry filled, in UTC.
             */
            opened_at: string;
            /** @description The broker's name for the account. Null if the file names none. */
            broker_account: string | null;
            /** @description The net P&L of its exits so far, in the account's currency. Statistics count it once the position closes. */
            realized_pnl: number;
            /** @description False for a position that only earlier files hold. */
            in_file: boolean;
        };
        /**
         * @description How the import compares with the amounts, P&L and totals that the file itself gives.
         * @example {
         *       "status": "adjusted",
         *       "checks": [
         *         {
         *           "kind": "row_amount",
         *           "column": "Amount",
         *           "agreed": 41,
         *           "adjusted": 1,
         *           "unresolved": 0,
         *           "lines": [
         *             17
         *           ]
         *         }
         *       ],
         *       "not_checked": []
         *     }
         */
        Reconciliation: {
            /**
             * @description `reconciled`: every figure that was checked agrees. `adjusted`: some differ, and the file's were used. `unresolved`: some differ and could not be used, as with a total. `unchecked`: the file has nothing to check.
             * @enum {string}
             */
            status: "reconciled" | "adjusted" | "unresolved" | "unchecked";
            /** @description One for each kind of figure in the file. */
            checks: {
                /**
                 * @description A row's money, a trade's P&L, or a total of rows.
                 * @enum {string}
                 */
                kind: "row_amount" | "realized_pnl" | "total";
                /** @description The name of the file's figure. */
                column: string;
                /** @description How many figures equal ours, but for rounding. */
                agreed: number;
                /** @description How many differ from ours and replaced them. */
                adjusted: number;
                /** @description How many differ from ours and changed nothing. */
                unresolved: number;
                /** @description The first line numbers at which a figure differs, counted from 1. */
                lines: number[];
            }[];
            /** @description Sentences on what the file gives no way to check. */
            not_checked: string[];
        };
        /**
         * @description The result of an import. The amounts total the trades that it created.
         * @example {
         *       "format": "ninjatrader",
         *       "dry_run": false,
         *       "fills_read": 4,
         *       "trades_created": 1,
         *       "trades_updated": 0,
         *       "trades_archived": 0,
         *       "duplicates_skipped": 0,
         *       "currency": "USD",
         *       "gross_pnl": 82.5,
         *       "fees": 2.48,
         *       "net_pnl": 80.02,
         *       "broker_accounts": [
         *         {
         *           "name": "Sim101",
         *           "trades_created": 1,
         *           "net_pnl": 80.02
         *         }
         *       ],
         *       "open_positions": [
         *         {
         *           "symbol": "MGCJ5",
         *           "direction": "long",
         *           "quantity": 1,
         *           "average_price": 2921.4,
         *           "opened_at": "2025-03-06T20:10:05Z",
         *           "broker_account": "Sim101",
         *           "realized_pnl": 0,
         *           "in_file": true
         *         }
         *       ],
         *       "preview": [
         *         {
         *           "trade_date": "2025-03-03T14:35:12Z",
         *           "symbol": "MES",
         *           "direction": "long",
         *           "quantity": 2,
         *           "net_pnl": 80.02
         *         }
         *       ],
         *       "reconciliation": {
         *         "status": "unchecked",
         *         "checks": [],
         *         "not_checked": [
         *           "The file gives no amount, P&L or total that could be checked."
         *         ]
         *       },
         *       "skipped_rows": [],
         *       "ignored_columns": [
         *         "Order ID",
         *         "Name",
         *         "Rate",
         *         "Connection"
         *       ],
         *       "warnings": []
         *     }
         */
        Import: {
            /** @description The layout that was recognised. */
            format: string;
            /** @description Whether nothing was stored. */
            dry_run: boolean;
            /** @description How many executions the file holds, new or not. */
            fills_read: number;
            /** @description How many closed trades are new to the account. */
            trades_created: number;
            /** @description How many earlier trades this file corrected. */
            trades_updated: number;
            /** @description How many earlier trades were archived, because their fills turned out to belong to others. */
            trades_archived: number;
            /** @description How many of the file's trades had been imported before. */
            duplicates_skipped: number;
            /** @description The account's. */
            currency: string;
            /** @description Before fees, in the account's currency. */
            gross_pnl: number;
            /** @description In the account's currency. A cost is positive. */
            fees: number;
            /** @description After fees, in the account's currency. */
            net_pnl: number;
            /** @description The new trades by the broker account that made them. */
            broker_accounts: {
                /** @description As the file gives it. Null if the file names none. */
                name: string | null;
                /** @description How many of the new trades it made. */
                trades_created: number;
                /** @description Profit after fees, in the account's currency. */
                net_pnl: number;
            }[];
            /** @description What is open after all the fills imported into the account, and the file's open tickets. */
            open_positions: components["schemas"]["OpenPosition"][];
            /** @description The oldest of the new trades. */
            preview: {
                /**
                 * Format: date-time
                 * @description When the trade was opened, in UTC.
                 */
                trade_date: string;
                /** @description What was traded, in upper case. */
                symbol: string;
                direction: components["schemas"]["Direction"];
                /** @description The size in shares, contracts, lots or coins. */
                quantity: number;
                /** @description Profit after fees, in the account's currency. */
                net_pnl: number;
            }[];
            reconciliation: components["schemas"]["Reconciliation"];
            /** @description The rows that are not trades, such as dividends and unfilled orders, by kind. */
            skipped_rows: {
                /** @description In lower case, and mostly in the file's own words. */
                kind: string;
                /** @description How many rows are of this kind. */
                count: number;
                /** @description The line of the first, counting from 1. */
                first_line: number;
            }[];
            /** @description For a file of one table, the headings of the columns that were not read. */
            ignored_columns: string[];
            /** @description What may make a figure wrong or incomplete. Differences from the file's own figures come first. */
            warnings: string[];
        };
        /**
         * @description A trade in an export, and what an import of one must hold. Times keep their milliseconds.
         * @example {
         *       "trade_number": 41,
         *       "trade_date": "2026-03-17T13:42:10Z",
         *       "realized_at": "2026-03-17T13:58:40Z",
         *       "symbol": "MES",
         *       "asset_type": "futures",
         *       "direction": "short",
         *       "quantity": 3,
         *       "gross_pnl": 120,
         *       "fees": 3.72,
         *       "net_pnl": 116.28,
         *       "grade": "B",
         *       "strategy": "Opening range",
         *       "setup": "Failed breakout",
         *       "account": "Main",
         *       "currency": "USD",
         *       "multiplier": 5,
         *       "asset_config": null,
         *       "sl_price": 5708.5,
         *       "tp_price": 5692.5,
         *       "rr_expected": 3,
         *       "rr_realized": 2,
         *       "total_points": 8,
         *       "holding_time": 990,
         *       "emotional_state": "calm",
         *       "market_condition": "ranging",
         *       "trading_session": "newyork",
         *       "volume": "average",
         *       "news_events": null,
         *       "bias": "Bearish",
         *       "confidence_level": 7,
         *       "setup_quality": null,
         *       "exit_type": "Manual",
         *       "thought_process": "The break of the high found no buyers.",
         *       "mistakes_made": null,
         *       "learning_notes": null,
         *       "general_notes": null,
         *       "source_trade_number": null,
         *       "tags": [
         *         "Early exit"
         *       ],
         *       "executions": [
         *         {
         *           "type": "entry",
         *           "price": 5704.5,
         *           "quantity": 3,
         *           "execution_time": "2026-03-17T13:42:10Z",
         *           "sort_order": 0
         *         },
         *         {
         *           "type": "exit",
         *           "price": 5696.5,
         *           "quantity": 3,
         *           "execution_time": "2026-03-17T13:58:40Z",
         *           "sort_order": 0
         *         }
         *       ]
         *     }
         */
        ExportedTrade: {
            trade_number: components["schemas"]["TradeNumber"];
            /**
             * Format: date-time
             * @description When the trade was opened, in UTC.
             */
            trade_date: string;
            /**
             * Format: date-time
             * @description The last timed exit, else `trade_date` plus `holding_time`.
             */
            realized_at: string;
            /** @description What was traded, in upper case. */
            symbol: string;
            asset_type: components["schemas"]["AssetType"];
            direction: components["schemas"]["Direction"];
            /** @description The size in shares, contracts, lots or coins. */
            quantity: number | null;
            /** @description Profit before fees, in the account's currency. */
            gross_pnl: number;
            /** @description What the trade cost, in the account's currency. A rebate is negative. */
            fees: number;
            /** @description Profit after fees, in the account's currency. */
            net_pnl: number;
            grade: components["schemas"]["Grade"];
            /** @description The name of its strategy, if it has one. */
            strategy: string | null;
            /** @description The name of its setup, if it has one. */
            setup: string | null;
            /** @description The account's name. */
            account: string;
            /** @description The account's currency, which the amounts are in. */
            currency: string;
            /** @description The money that one unit of `quantity` makes on a move of one point. */
            multiplier: number;
            asset_config: components["schemas"]["AssetConfig"];
            /** @description The stop, in the instrument's quote currency or points. Null for none. */
            sl_price: number | null;
            /** @description The target, in the instrument's quote currency or points. Null for none. */
            tp_price: number | null;
            /** @description The planned reward, as a multiple of the risk. It is the trader's figure, and is never worked out. */
            rr_expected: number | null;
            /** @description The result, as a multiple of the risk. It is the trader's figure, and is never worked out. */
            rr_realized: number | null;
            /** @description The price's move in the trade's favour, in points. An import gives it for one unit. */
            total_points: number | null;
            /** @description How long it was open, in seconds. */
            holding_time: number | null;
            /** @description A name from `GET /emotions`. */
            emotional_state: string | null;
            market_condition: components["schemas"]["MarketCondition"];
            trading_session: components["schemas"]["TradingSession"];
            volume: components["schemas"]["Volume"];
            /** @description News that bore on the trade, as plain text. */
            news_events: components["schemas"]["Note"];
            bias: components["schemas"]["Bias"];
            /** @description How sure the trader was, from 1 to 10. */
            confidence_level: number | null;
            /** @description The trader's own word for how good the setup was. */
            setup_quality: string | null;
            exit_type: components["schemas"]["ExitType"];
            /** @description Why the trade was taken, as plain text. */
            thought_process: components["schemas"]["Note"];
            /** @description What went wrong, as plain text. */
            mistakes_made: components["schemas"]["Note"];
            /** @description What to do differently, as plain text. */
            learning_notes: components["schemas"]["Note"];
            /** @description Anything else about the trade, as plain text. */
            general_notes: components["schemas"]["Note"];
            /** @description For a copy, the trade number of its source. Otherwise null. */
            source_trade_number: number | null;
            /** @description Its tags' names, in order. */
            tags: string[];
            /** @description Its fills: entries, then exits. */
            executions: {
                /**
                 * @description An entry adds to the position, and an exit reduces it.
                 * @enum {string}
                 */
                type: "entry" | "exit";
                /** @description In the instrument's quote currency or points. */
                price: number;
                /** @description The size in shares, contracts, lots or coins. */
                quantity: number;
                /**
                 * Format: date-time
                 * @description When it filled, in UTC. Null if that is not known.
                 */
                execution_time: string | null;
                /** @description Its place in the list, with no unit. Lower comes first. */
                sort_order: components["schemas"]["SortOrder"];
            }[];
        };
        /**
         * @description Screenshot storage. The limit is null on the unlimited plan.
         * @example {
         *       "used_bytes": 84120,
         *       "limit_bytes": 5368709120
         *     }
         */
        Storage: {
            /** @description What stored screenshots take up, in bytes. */
            used_bytes: number;
            /** @description The plan's cap, in bytes. */
            limit_bytes: number | null;
        };
        /**
         * @description The caller.
         * @example {
         *       "user": {
         *         "user_id": "7b0e4c52-6d1f-4a38-9c55-0f2a8e61d3b4",
         *         "email": "trader@example.com"
         *       },
         *       "plan": "pro",
         *       "preferences": {
         *         "timezone": "America/Chicago",
         *         "currency": "USD",
         *         "week_start": "monday"
         *       },
         *       "storage": {
         *         "used_bytes": 84120,
         *         "limit_bytes": 5368709120
         *       },
         *       "key": {
         *         "key_id": 6,
         *         "name": "Nightly sync",
         *         "scopes": [
         *           "read:trades",
         *           "read:catalog"
         *         ],
         *         "expires_at": null
         *       },
         *       "rate_tier": "pro"
         *     }
         */
        Profile: {
            /** @description Who owns the key. */
            user: {
                /** @description The same id on every API. */
                user_id: string;
                /** @description Null for a user who has none. */
                email: string | null;
            };
            /** @description The user's plan on this server. */
            plan: string;
            /** @description How days and money are read. */
            preferences: {
                /** @description The IANA zone in which days, `from` and `to` are read. */
                timezone: string;
                /** @description That of the first unarchived account. */
                currency: string;
                /**
                 * @description It cannot be changed.
                 * @enum {string}
                 */
                week_start: "monday";
            };
            storage: components["schemas"]["Storage"];
            /** @description The key that made this call. */
            key: {
                /** @description The key's id. */
                key_id: number;
                /** @description The name that it was issued under. */
                name: string;
                /** @description What it may do. */
                scopes: string[];
                /**
                 * Format: date-time
                 * @description When it stops working, by the server's clock. Null for never.
                 */
                expires_at: string | null;
            };
            /** @description The tier that sets this API's limits. */
            rate_tier: string;
        };
        /**
         * @description This key's requests over the last 24 hours.
         * @example {
         *       "requests": 214,
         *       "errors": 3,
         *       "requests_last_60s": 12,
         *       "top_paths": [
         *         {
         *           "path": "/api/v1/trades",
         *           "requests": 180
         *         }
         *       ],
         *       "storage": {
         *         "used_bytes": 84120,
         *         "limit_bytes": 5368709120
         *       }
         *     }
         */
        Usage: {
            /** @description How many the key has made, without this one. */
            requests: number;
            /** @description How many of them got a status of 400 or more. */
            errors: number;
            /** @description How many were made in the last 60 seconds, by the server's clock. */
            requests_last_60s: number;
            /** @description The ten paths that were called most. */
            top_paths: {
                /** @description Without its query. */
                path: string;
                /** @description How many calls it got. */
                requests: number;
            }[];
            storage: components["schemas"]["Storage"];
        };
        /**
         * @description Something that a key can be allowed to do.
         * @example {
         *       "scope": "read:trades",
         *       "description": "Read trades, executions, statistics and exports.",
         *       "granted": true
         *     }
         */
        Scope: {
            /** @description Its name, as a key lists it. */
            scope: string;
            /** @description What it allows. */
            description: string;
            /** @description Whether this key holds it. */
            granted: boolean;
        };
        /**
         * @description A broker whose exports can be imported.
         * @example {
         *       "broker_key": "tradovate",
         *       "name": "Tradovate",
         *       "supports_api": false,
         *       "supports_autosync": false,
         *       "supports_csv": true,
         *       "supports_manual": true,
         *       "logo": null
         *     }
         */
        Broker: {
            /** @description What to send as an import's `format`. */
            broker_key: string;
            /** @description The layout's name, for people. */
            name: string;
            /** @description Always false, since the server connects to no broker. */
            supports_api: boolean;
            /** @description Always false, since the server connects to no broker. */
            supports_autosync: boolean;
            /** @description Whether its files can be imported. */
            supports_csv: boolean;
            /** @description Whether trades can be logged one by one. */
            supports_manual: boolean;
            /** @description Always null. */
            logo: string | null;
        };
        /**
         * @description A contract's specification.
         * @example {
         *       "symbol": "MES",
         *       "name": "Micro E-mini S&P 500",
         *       "asset_type": "futures",
         *       "exchange": "CME",
         *       "currency": "USD",
         *       "multiplier": 5,
         *       "tick_size": 0.25,
         *       "tick_value": 1.25
         *     }
         */
        Instrument: {
            /** @description A future's root, with no month, or a pair. */
            symbol: string;
            /** @description Its full name. */
            name: string;
            asset_type: components["schemas"]["AssetType"];
            /** @description Where it trades. `FOREX` for a pair. */
            exchange: string;
            /** @description What `multiplier` and `tick_value` are in. */
            currency: string;
            /** @description What a move of one point makes on one contract or standard lot, in `currency`. */
            multiplier: number;
            /** @description The smallest step of the price, in points. For a pair, a pip. */
            tick_size: number;
            /** @description What one tick is worth on one contract or standard lot, in `currency`. */
            tick_value: number;
        };
    };
    responses: {
        /** @description A page of accounts. */
        AccountPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": true,
                 *       "data": {
                 *         "accounts": [
                 *           {
                 *             "account_id": 12,
                 *             "name": "Main",
                 *             "currency": "USD",
                 *             "account_type": "live",
                 *             "broker_key": "tradovate",
                 *             "breakeven_offset_low": -5,
                 *             "breakeven_offset_high": 5,
                 *             "is_archived": false,
                 *             "created_at": "2026-03-17T20:05:00Z",
                 *             "updated_at": "2026-03-17T20:05:00Z"
                 *           },
                 *           {
                 *             "account_id": 13,
                 *             "name": "Evaluation 50K",
                 *             "currency": "USD",
                 *             "account_type": "trading_combine",
                 *             "broker_key": null,
                 *             "breakeven_offset_low": 0,
                 *             "breakeven_offset_high": 0,
                 *             "is_archived": false,
                 *             "created_at": "2026-03-17T20:05:00Z",
                 *             "updated_at": "2026-03-17T20:05:00Z"
                 *           }
                 *         ],
                 *         "count": 2,
                 *         "total_count": 2,
                 *         "has_more": false
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3",
                 *         "rate_limit": {
                 *           "tier": "pro",
                 *           "limit": 300,
                 *           "remaining": 288,
                 *           "reset_at": "2026-03-17T20:06:00Z",
                 *           "user_ceiling": 900,
                 *           "user_remaining": 888
                 *         },
                 *         "total_count": 2,
                 *         "has_more": false
                 *       }
                 *     }
                 */
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of accounts. */
                    data: {
                        /** @description Oldest first. */
                        accounts: components["schemas"]["Account"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description `validation_error`: the request breaks the contract or names something that is not yours. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "validation_error",
                 *         "message": "confidence_level must be at most 10.",
                 *         "details": {
                 *           "fields": {
                 *             "confidence_level": "must be at most 10"
                 *           }
                 *         }
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `unauthorized`, `key_revoked` or `key_expired`. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "unauthorized",
                 *         "message": "The API key is not known."
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `forbidden_scope`: the key lacks the operation's scope. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "forbidden_scope",
                 *         "message": "This key lacks the scope write:trades."
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `rate_limited` for a rate window, or `limit_reached` for a cap of the plan. */
        RateLimited: {
            headers: {
                /** @description Seconds until a rate window has room. */
                "Retry-After"?: number;
                /** @description The window that is full. */
                "X-RateLimit-Scope"?: "key" | "user" | "key-daily" | "ip-preauth";
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "rate_limited",
                 *         "message": "Too many requests. Retry in 12 seconds."
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `internal_error`: nothing was written. */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "internal_error",
                 *         "message": "The server could not complete the request."
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The account. */
        Account: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The account. */
                    data: {
                        account: components["schemas"]["Account"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description `idempotency_conflict`, `duplicate_name`, `category_has_tags` or `conflict`. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "idempotency_conflict",
                 *         "message": "This Idempotency-Key was used for a different request."
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `request_too_large`, or `limit_reached` for a screenshot cap or the storage quota. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "request_too_large",
                 *         "message": "The body is larger than 1 MB."
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description `not_found`: the resource does not exist, or is another user's. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "ok": false,
                 *       "error": {
                 *         "code": "not_found",
                 *         "message": "Trade not found."
                 *       },
                 *       "meta": {
                 *         "request_id": "req_5d1c07be92f4a6e3"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A page of trades. */
        TradePage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of trades. */
                    data: {
                        /** @description Newest first, by `trade_date`. */
                        trades: components["schemas"]["TradeSummary"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                    };
                    meta: components["schemas"]["CursorMeta"];
                };
            };
        };
        /** @description The trade in full. */
        Trade: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The trade in full. */
                    data: {
                        trade: components["schemas"]["Trade"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The trade, and whether a change spread to other trades. */
        EditedTrade: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The trade, and whether a change spread to other trades. */
                    data: {
                        trade: components["schemas"]["Trade"];
                        /**
                         * @description True if a strategy, setup or grade was also written to its source or its copies.
                         * @example false
                         */
                        propagated: boolean;
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The trade, and how many copies came back with it. */
        RestoredTrade: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The trade, and how many copies came back with it. */
                    data: {
                        trade: components["schemas"]["Trade"];
                        /**
                         * @description How many copies came back with the trade.
                         * @example 0
                         */
                        copies_restored: components["schemas"]["Count"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The new copies. */
        TradeCopies: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The new copies. */
                    data: {
                        source_trade_number: components["schemas"]["TradeNumber"];
                        /**
                         * @description One for each account that was copied to.
                         * @example [
                         *       {
                         *         "trade_number": 42,
                         *         "trade_date": "2026-03-17T13:42:10Z",
                         *         "realized_at": "2026-03-17T13:58:40Z",
                         *         "symbol": "MES",
                         *         "asset_type": "futures",
                         *         "direction": "short",
                         *         "quantity": 6,
                         *         "gross_pnl": 240,
                         *         "fees": 7.44,
                         *         "net_pnl": 232.56,
                         *         "account": {
                         *           "account_id": 13,
                         *           "name": "Evaluation 50K",
                         *           "currency": "USD"
                         *         },
                         *         "grade": "B",
                         *         "strategy": "Opening range",
                         *         "setup": "Failed breakout",
                         *         "top_tag": null,
                         *         "is_copy": true,
                         *         "is_archived": false
                         *       }
                         *     ]
                         */
                        trades: components["schemas"]["TradeSummary"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The trade's fills: entries, then exits, each by `sort_order`. */
        TradeExecutions: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The trade's fills: entries, then exits, each by `sort_order`. */
                    data: {
                        trade_number: components["schemas"]["TradeNumber"];
                        /**
                         * @description Entries, then exits.
                         * @example [
                         *       {
                         *         "execution_id": 301,
                         *         "type": "entry",
                         *         "price": 5704.5,
                         *         "quantity": 3,
                         *         "execution_time": "2026-03-17T13:42:10Z",
                         *         "sort_order": 0
                         *       },
                         *       {
                         *         "execution_id": 302,
                         *         "type": "exit",
                         *         "price": 5696.5,
                         *         "quantity": 3,
                         *         "execution_time": "2026-03-17T13:58:40Z",
                         *         "sort_order": 0
                         *       }
                         *     ]
                         */
                        executions: components["schemas"]["Execution"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The trade's tags. */
        TradeTags: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The trade's tags. */
                    data: {
                        trade_number: components["schemas"]["TradeNumber"];
                        /** @description In the order sent. The first is the trade's `top_tag`. */
                        tags: components["schemas"]["Tag"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The trade's confirmation answers. */
        TradeConfirmations: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The trade's confirmation answers. */
                    data: {
                        trade_number: components["schemas"]["TradeNumber"];
                        /** @description The answers as they now stand, which a source shares with its copies. */
                        confirmations: components["schemas"]["TradeConfirmation"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of screenshots. */
        ScreenshotPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of screenshots. */
                    data: {
                        /** @description By `sort_order`. */
                        screenshots: components["schemas"]["Screenshot"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The stored file. */
        Screenshot: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    data: components["schemas"]["Screenshot"];
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of strategies. */
        StrategyPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of strategies. */
                    data: {
                        /** @description Oldest first, without their rules and setups. */
                        strategies: components["schemas"]["StrategySummary"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The strategy with its setups. */
        Strategy: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The strategy with its setups. */
                    data: {
                        strategy: components["schemas"]["Strategy"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of setups. */
        SetupPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of setups. */
                    data: {
                        /** @description By `sort_order`. */
                        setups: components["schemas"]["Setup"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description A page of protocols. */
        ProtocolPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of protocols. */
                    data: {
                        /** @description Oldest first, without their sections. */
                        protocols: components["schemas"]["ProtocolSummary"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The protocol with its sections and items. */
        Protocol: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The protocol with its sections and items. */
                    data: {
                        protocol: components["schemas"]["Protocol"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of responses. */
        ProtocolResponsePage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of responses. */
                    data: {
                        /** @description Newest first, without their answers. */
                        responses: components["schemas"]["ProtocolResponseSummary"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The response with its answers. */
        ProtocolResponse: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The response with its answers. */
                    data: {
                        response: components["schemas"]["ProtocolResponse"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of categories. */
        TagCategoryPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of categories. */
                    data: {
                        /** @description Oldest first. */
                        categories: components["schemas"]["TagCategory"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The category. */
        TagCategory: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The category. */
                    data: {
                        category: components["schemas"]["TagCategory"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of tags. */
        TagPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of tags. */
                    data: {
                        /** @description Oldest first. */
                        tags: components["schemas"]["Tag"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The tag. */
        Tag: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The tag. */
                    data: {
                        tag: components["schemas"]["Tag"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of emotions. */
        EmotionPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of emotions. */
                    data: {
                        /** @description The built-in ones, then your own. */
                        emotions: components["schemas"]["Emotion"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The emotion. */
        Emotion: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The emotion. */
                    data: {
                        emotion: components["schemas"]["Emotion"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of copy groups. */
        CopyGroupPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of copy groups. */
                    data: {
                        /** @description Oldest first, without their members. */
                        copy_groups: components["schemas"]["CopyGroupSummary"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description The group with its members. */
        CopyGroup: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The group with its members. */
                    data: {
                        copy_group: components["schemas"]["CopyGroup"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The summary. */
        StatsSummary: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    data: components["schemas"]["StatsSummary"];
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The statistics of each symbol. */
        StatsBySymbol: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The statistics of each symbol. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        breakeven_offset: components["schemas"]["BreakevenOffset"];
                        /** @description A row for each symbol and currency, highest net P&L first. */
                        symbols: components["schemas"]["StatsGroup"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The statistics of each strategy. */
        StatsByStrategy: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The statistics of each strategy. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        breakeven_offset: components["schemas"]["BreakevenOffset"];
                        /** @description A row for each strategy and currency, highest net P&L first. */
                        strategies: components["schemas"]["StatsGroup"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The statistics of each setup. */
        StatsBySetup: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The statistics of each setup. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        breakeven_offset: components["schemas"]["BreakevenOffset"];
                        /** @description A row for each setup and currency, highest net P&L first. */
                        setups: components["schemas"]["StatsGroup"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The statistics of each tag. */
        StatsByTag: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The statistics of each tag. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        breakeven_offset: components["schemas"]["BreakevenOffset"];
                        /** @description A row for each tag and currency, highest net P&L first. A trade counts under each of its tags. */
                        tags: components["schemas"]["StatsGroup"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The statistics of each day. */
        StatsByDay: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The statistics of each day. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        breakeven_offset: components["schemas"]["BreakevenOffset"];
                        /** @description A row for each day and currency, oldest first. A partial exit's money counts on its own day. */
                        days: components["schemas"]["StatsGroup"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The statistics of each weekday. */
        StatsByWeekday: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The statistics of each weekday. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        breakeven_offset: components["schemas"]["BreakevenOffset"];
                        /** @description A row for each weekday and currency, from Monday. A partial exit's money counts on its own day. */
                        weekdays: components["schemas"]["StatsGroup"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The statistics of each hour. */
        StatsByHour: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The statistics of each hour. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        breakeven_offset: components["schemas"]["BreakevenOffset"];
                        /** @description A row for each hour of entry and currency, earliest first. */
                        hours: components["schemas"]["StatsGroup"][];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The curve, in date order. */
        EquityCurve: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description The curve, in date order. */
                    data: {
                        range: components["schemas"]["StatsRange"];
                        /** @description A point for each day and currency with realised P&L, oldest first. */
                        equity_curve: components["schemas"]["EquityPoint"][];
                        /**
                         * @description Present when the default range holds no trades and another would.
                         * @example Send range=all for older trades.
                         */
                        hint?: string;
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description What the import did, or with `dry_run` what it would do. */
        Import: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description What the import did, or with `dry_run` what it would do. */
                    data: {
                        import: components["schemas"]["Import"];
                    };
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The caller. */
        Profile: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    data: components["schemas"]["Profile"];
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description The usage. */
        Usage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    data: components["schemas"]["Usage"];
                    meta: components["schemas"]["Meta"];
                };
            };
        };
        /** @description A page of scopes. */
        ScopePage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of scopes. */
                    data: {
                        /** @description Every scope, whether the key holds it or not. */
                        scopes: components["schemas"]["Scope"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description A page of brokers. */
        BrokerPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of brokers. */
                    data: {
                        /** @description One for each layout that an import can read. */
                        brokers: components["schemas"]["Broker"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
        /** @description A page of instruments. */
        InstrumentPage: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * @description True in every reply that is not an error.
                     * @constant
                     */
                    ok: true;
                    /** @description A page of instruments. */
                    data: {
                        /** @description Futures, then forex pairs. */
                        instruments: components["schemas"]["Instrument"][];
                        /** @description How many rows this page holds. */
                        count: components["schemas"]["Count"];
                        /** @description How many rows there are, on all pages. */
                        total_count: components["schemas"]["Count"];
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                    };
                    meta: components["schemas"]["OffsetMeta"];
                };
            };
        };
    };
    parameters: {
        /** @description Whether archived rows are included. */
        FilterIncludeArchived: boolean;
        /** @description How many rows a page holds, at most. */
        Limit: number;
        /** @description How many rows to skip. */
        Offset: number;
        /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
        IdempotencyKey: string;
        /**
         * @description The account's id.
         * @example 12
         */
        AccountId: components["schemas"]["Id"];
        /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
        FilterFrom: string;
        /** @description The last day or moment, included. A date alone covers that whole day. */
        FilterTo: string;
        /** @description An account's id, or its name in any case. */
        FilterAccount: string;
        /** @description The same as `account`. */
        FilterAccountId: string;
        /** @description Only accounts in this currency. */
        FilterCurrency: components["schemas"]["Currency"];
        /** @description The whole symbol, in any case. */
        FilterSymbol: string;
        /** @description Only long or only short trades. */
        FilterDirection: components["schemas"]["Direction"];
        /** @description A strategy's id, or its name in any case. */
        FilterStrategy: string;
        /** @description The same as `strategy`. */
        FilterStrategyId: string;
        /** @description A setup's name, in any case. */
        FilterSetup: string;
        /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
        FilterGrade: "A+" | "A" | "B" | "C" | "F";
        /** @description The same as `grade`. */
        FilterTradeQualityGrade: "A+" | "A" | "B" | "C" | "F";
        /** @description The name of any of the trade's tags, in any case. */
        FilterTag: string;
        /** @description Net P&L against the break-even window of the trade's account. */
        FilterOutcome: "win" | "loss" | "breakeven";
        /** @description The lowest net P&L, included. */
        FilterPnlMin: components["schemas"]["Amount"];
        /** @description The same as `pnl_min`. */
        FilterNetPnlGte: components["schemas"]["Amount"];
        /** @description The highest net P&L, included. */
        FilterPnlMax: components["schemas"]["Amount"];
        /** @description The same as `pnl_max`. */
        FilterNetPnlLte: components["schemas"]["Amount"];
        /** @description True for copies only, false to leave them out. */
        FilterIsCopy: boolean;
        /** @description How many rows a page holds, at most. */
        ShortLimit: number;
        /**
         * @description The trade's number in your journal.
         * @example 41
         */
        TradeNumber: components["schemas"]["TradeNumber"];
        /** @description Also act on every copy. Only for the source of a copied trade. */
        IncludingCopies: boolean;
        /**
         * @description The screenshot's id.
         * @example 9
         */
        ScreenshotId: components["schemas"]["Id"];
        /**
         * @description The strategy's id.
         * @example 4
         */
        StrategyId: components["schemas"]["Id"];
        /**
         * @description The protocol's id.
         * @example 5
         */
        ProtocolId: components["schemas"]["Id"];
        /**
         * @description The response's id.
         * @example 77
         */
        ResponseId: components["schemas"]["Id"];
        /**
         * @description The tag category's id.
         * @example 2
         */
        CategoryId: components["schemas"]["Id"];
        /**
         * @description The tag's id.
         * @example 7
         */
        TagId: components["schemas"]["Id"];
        /**
         * @description The custom emotion's id.
         * @example 3
         */
        EmotionId: components["schemas"]["Id"];
        /**
         * @description The copy group's id.
         * @example 3
         */
        CopyGroupId: components["schemas"]["Id"];
        /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
        Range: "today" | "yesterday" | "7d" | "30d" | "90d" | "mtd" | "ytd" | "all";
        /** @description How many rows a page holds, at most. */
        CatalogLimit: number;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listAccounts: {
        parameters: {
            query?: {
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
                /** @description Only this broker's accounts. */
                broker_key?: string;
                /** @description Only accounts of this type. */
                account_type?: components["schemas"]["AccountType"];
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["AccountPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewAccount"];
            };
        };
        responses: {
            201: components["responses"]["Account"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getAccount: {
        parameters: {
            query?: {
                /** @description Accepted for compatibility. There is no balance block to leave out. */
                include?: "basic";
            };
            header?: never;
            path: {
                /**
                 * @description The account's id.
                 * @example 12
                 */
                account_id: components["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Account"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    archiveAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The account's id.
                 * @example 12
                 */
                account_id: components["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account is archived. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The account's id.
                 * @example 12
                 */
                account_id: components["parameters"]["AccountId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AccountPatch"];
            };
        };
        responses: {
            200: components["responses"]["Account"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTrades: {
        parameters: {
            query?: {
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description Only trades whose last exit was on this day, in your time zone. */
                closed_on?: string;
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["ShortLimit"];
                /** @description The `meta.next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["TradePage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createTrade: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewTrade"];
            };
        };
        responses: {
            201: components["responses"]["Trade"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getTrade: {
        parameters: {
            query?: {
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Trade"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    archiveTrade: {
        parameters: {
            query?: {
                /** @description Also act on every copy. Only for the source of a copied trade. */
                including_copies?: components["parameters"]["IncludingCopies"];
            };
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trade is archived. */
            204: {
                headers: {
                    /** @description How many trades were archived, copies included. */
                    "X-Trades-Archived"?: number;
                    /** @description How many copies were archived with their source. */
                    "X-Copies-Archived"?: number;
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateTrade: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TradePatch"];
            };
        };
        responses: {
            200: components["responses"]["EditedTrade"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    restoreTrade: {
        parameters: {
            query?: {
                /** @description Also act on every copy. Only for the source of a copied trade. */
                including_copies?: components["parameters"]["IncludingCopies"];
            };
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["RestoredTrade"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    copyTrade: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CopyRequest"];
            };
        };
        responses: {
            201: components["responses"]["TradeCopies"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listExecutions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["TradeExecutions"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    replaceExecutions: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExecutionSet"];
            };
        };
        responses: {
            200: components["responses"]["TradeExecutions"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    replaceTradeTags: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TagSet"];
            };
        };
        responses: {
            200: components["responses"]["TradeTags"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    replaceTradeConfirmations: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfirmationSet"];
            };
        };
        responses: {
            200: components["responses"]["TradeConfirmations"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listScreenshots: {
        parameters: {
            query?: {
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["ScreenshotPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    uploadScreenshot: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["NewScreenshot"];
            };
        };
        responses: {
            201: components["responses"]["Screenshot"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    downloadScreenshot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
                /**
                 * @description The screenshot's id.
                 * @example 9
                 */
                screenshot_id: components["parameters"]["ScreenshotId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    /** @description `private, max-age=300`. */
                    "Cache-Control"?: string;
                    /** @description Always an attachment. */
                    "Content-Disposition"?: string;
                    /** @description Keeps the file from running as a page. */
                    "Content-Security-Policy"?: string;
                    /** @description `nosniff`. */
                    "X-Content-Type-Options"?: string;
                    [name: string]: unknown;
                };
                content: {
                    /** @example (the bytes of chart.png) */
                    "image/png": Blob;
                    /** @example (the bytes of chart.jpg) */
                    "image/jpeg": Blob;
                    /** @example (the bytes of chart.pdf) */
                    "application/pdf": Blob;
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteScreenshot: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The trade's number in your journal.
                 * @example 41
                 */
                trade_number: components["parameters"]["TradeNumber"];
                /**
                 * @description The screenshot's id.
                 * @example 9
                 */
                screenshot_id: components["parameters"]["ScreenshotId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The screenshot is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listStrategies: {
        parameters: {
            query?: {
                /** @description Only strategies kept to this account. */
                account_id?: components["schemas"]["Id"];
                /** @description Only strategies kept to this copy group. */
                copy_group_id?: components["schemas"]["Id"];
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StrategyPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createStrategy: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewStrategy"];
            };
        };
        responses: {
            201: components["responses"]["Strategy"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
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
                 * @example 4
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Strategy"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteStrategy: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategy is deleted. */
            204: {
                headers: {
                    /** @description How many trades lost their strategy. */
                    "X-Trades-Unlinked"?: number;
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateStrategy: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4
                 */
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
            200: components["responses"]["Strategy"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSetups: {
        parameters: {
            query?: {
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The strategy's id.
                 * @example 4
                 */
                strategy_id: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["SetupPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listProtocols: {
        parameters: {
            query?: {
                /** @description Only protocols of this type. */
                type?: components["schemas"]["ProtocolType"];
                /** @description Leave out inactive protocols. */
                active_only?: boolean;
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["ProtocolPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createProtocol: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewProtocol"];
            };
        };
        responses: {
            201: components["responses"]["Protocol"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getProtocol: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Protocol"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteProtocol: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The protocol is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateProtocol: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProtocolPatch"];
            };
        };
        responses: {
            200: components["responses"]["Protocol"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listProtocolResponses: {
        parameters: {
            query?: {
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description Only responses on this trade or on its source. */
                trade_number?: components["schemas"]["TradeNumber"];
                /** @description Which responses to list. */
                status?: "completed" | "draft" | "all";
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["ShortLimit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["ProtocolResponsePage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createProtocolResponse: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewProtocolResponse"];
            };
        };
        responses: {
            201: components["responses"]["ProtocolResponse"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getProtocolResponse: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
                /**
                 * @description The response's id.
                 * @example 77
                 */
                response_id: components["parameters"]["ResponseId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["ProtocolResponse"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteProtocolResponse: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
                /**
                 * @description The response's id.
                 * @example 77
                 */
                response_id: components["parameters"]["ResponseId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The response is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateProtocolResponse: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The protocol's id.
                 * @example 5
                 */
                protocol_id: components["parameters"]["ProtocolId"];
                /**
                 * @description The response's id.
                 * @example 77
                 */
                response_id: components["parameters"]["ResponseId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProtocolResponsePatch"];
            };
        };
        responses: {
            200: components["responses"]["ProtocolResponse"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTagCategories: {
        parameters: {
            query?: {
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["TagCategoryPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createTagCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ShortName"];
            };
        };
        responses: {
            201: components["responses"]["TagCategory"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteTagCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The tag category's id.
                 * @example 2
                 */
                category_id: components["parameters"]["CategoryId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The category is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    renameTagCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The tag category's id.
                 * @example 2
                 */
                category_id: components["parameters"]["CategoryId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ShortName"];
            };
        };
        responses: {
            200: components["responses"]["TagCategory"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTags: {
        parameters: {
            query?: {
                /** @description Only this category's tags. */
                category_id?: components["schemas"]["Id"];
                /** @description Only tags of this type. */
                type?: components["schemas"]["TagType"];
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["TagPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createTag: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewTag"];
            };
        };
        responses: {
            201: components["responses"]["Tag"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteTag: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The tag's id.
                 * @example 7
                 */
                tag_id: components["parameters"]["TagId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tag is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateTag: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The tag's id.
                 * @example 7
                 */
                tag_id: components["parameters"]["TagId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TagPatch"];
            };
        };
        responses: {
            200: components["responses"]["Tag"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listEmotions: {
        parameters: {
            query?: {
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["EmotionPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createEmotion: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ShortName"];
            };
        };
        responses: {
            201: components["responses"]["Emotion"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteEmotion: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The custom emotion's id.
                 * @example 3
                 */
                emotion_id: components["parameters"]["EmotionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The emotion is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listCopyGroups: {
        parameters: {
            query?: {
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["CopyGroupPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createCopyGroup: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCopyGroup"];
            };
        };
        responses: {
            201: components["responses"]["CopyGroup"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getCopyGroup: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The copy group's id.
                 * @example 3
                 */
                copy_group_id: components["parameters"]["CopyGroupId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["CopyGroup"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteCopyGroup: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The copy group's id.
                 * @example 3
                 */
                copy_group_id: components["parameters"]["CopyGroupId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The group is deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateCopyGroup: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The copy group's id.
                 * @example 3
                 */
                copy_group_id: components["parameters"]["CopyGroupId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CopyGroupPatch"];
            };
        };
        responses: {
            200: components["responses"]["CopyGroup"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    replaceCopyMembers: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path: {
                /**
                 * @description The copy group's id.
                 * @example 3
                 */
                copy_group_id: components["parameters"]["CopyGroupId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CopyMemberSet"];
            };
        };
        responses: {
            200: components["responses"]["CopyGroup"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsSummary: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsSummary"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsBySymbol: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsBySymbol"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsByStrategy: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsByStrategy"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsBySetup: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsBySetup"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsByTag: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsByTag"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsByDay: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsByDay"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsByWeekday: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsByWeekday"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStatsByHour: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["StatsByHour"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getEquityCurve: {
        parameters: {
            query?: {
                /** @description A named period, which overrides `from` and `to`. Without any of the three, the last 30 days. */
                range?: components["parameters"]["Range"];
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["EquityCurve"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createImport: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["NewImport"];
            };
        };
        responses: {
            201: components["responses"]["Import"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    exportTrades: {
        parameters: {
            query?: {
                /** @description The kind of file. */
                format?: "csv" | "json";
                /** @description The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone. */
                from?: components["parameters"]["FilterFrom"];
                /** @description The last day or moment, included. A date alone covers that whole day. */
                to?: components["parameters"]["FilterTo"];
                /** @description An account's id, or its name in any case. */
                account?: components["parameters"]["FilterAccount"];
                /** @description The same as `account`. */
                account_id?: components["parameters"]["FilterAccountId"];
                /** @description Only accounts in this currency. */
                currency?: components["parameters"]["FilterCurrency"];
                /** @description The whole symbol, in any case. */
                symbol?: components["parameters"]["FilterSymbol"];
                /** @description Only long or only short trades. */
                direction?: components["parameters"]["FilterDirection"];
                /** @description A strategy's id, or its name in any case. */
                strategy?: components["parameters"]["FilterStrategy"];
                /** @description The same as `strategy`. */
                strategy_id?: components["parameters"]["FilterStrategyId"];
                /** @description A setup's name, in any case. */
                setup?: components["parameters"]["FilterSetup"];
                /** @description The trade's grade. A `+` that was not escaped arrives as a space, and is understood. */
                grade?: components["parameters"]["FilterGrade"];
                /** @description The same as `grade`. */
                trade_quality_grade?: components["parameters"]["FilterTradeQualityGrade"];
                /** @description The name of any of the trade's tags, in any case. */
                tag?: components["parameters"]["FilterTag"];
                /** @description Net P&L against the break-even window of the trade's account. */
                outcome?: components["parameters"]["FilterOutcome"];
                /** @description The lowest net P&L, included. */
                pnl_min?: components["parameters"]["FilterPnlMin"];
                /** @description The same as `pnl_min`. */
                net_pnl_gte?: components["parameters"]["FilterNetPnlGte"];
                /** @description The highest net P&L, included. */
                pnl_max?: components["parameters"]["FilterPnlMax"];
                /** @description The same as `pnl_max`. */
                net_pnl_lte?: components["parameters"]["FilterNetPnlLte"];
                /** @description True for copies only, false to leave them out. */
                is_copy?: components["parameters"]["FilterIsCopy"];
                /** @description Whether archived rows are included. */
                include_archived?: components["parameters"]["FilterIncludeArchived"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trades. In CSV, text that a spreadsheet would run as a formula gets a leading apostrophe. */
            200: {
                headers: {
                    /** @description An attachment, with a file name. */
                    "Content-Disposition"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExportedTrade"][];
                    /**
                     * @example trade_number,trade_date,symbol,direction,net_pnl
                     *     41,2026-03-17T13:42:10.000Z,MES,short,116.28
                     */
                    "text/csv": string;
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getProfile: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Profile"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getUsage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Usage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listScopes: {
        parameters: {
            query?: {
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["CatalogLimit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["ScopePage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBrokers: {
        parameters: {
            query?: {
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["CatalogLimit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["BrokerPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listInstruments: {
        parameters: {
            query?: {
                /** @description Only this asset type. */
                asset_type?: components["schemas"]["AssetType"];
                /** @description The whole exchange name, in any case. */
                exchange?: string;
                /** @description Part of a symbol or name, in any case. */
                search?: string;
                /** @description How many rows a page holds, at most. */
                limit?: components["parameters"]["CatalogLimit"];
                /** @description How many rows to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["InstrumentPage"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
