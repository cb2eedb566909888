// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/v2/account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the account
         * @description Cash, equity and buying power. An account opens with 100,000 USD.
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
    "/v2/account/configurations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the account's settings
         * @description The settings that limit what the account may trade.
         */
        get: operations["getConfiguration"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the account's settings
         * @description Changes the settings that are given and keeps the rest. Open orders and positions stay as they are.
         */
        patch: operations["updateConfiguration"];
        trace?: never;
    };
    "/v2/account/activities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List activities
         * @description Fills, fees, splits, and changes to the cash. Other types are accepted, and never occur.
         */
        get: operations["listActivities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/account/activities/{activity_type}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List activities of one type
         * @description The same as the list of all activities, for one type.
         */
        get: operations["listActivitiesOfType"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/account/portfolio/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get equity over time
         * @description Worked out from the fills and the bars. Give at most two of `start`, `end` and `period`. It begins no earlier than the user, and has at most 12,000 windows.
         */
        get: operations["getPortfolioHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List orders
         * @description On a clock that stands still, many orders share one time. Page by `before_order_id` or `after_order_id` then.
         */
        get: operations["listOrders"];
        put?: never;
        /**
         * Place an order
         * @description The reply is the order as it was taken: `new`, or `accepted` while the market is closed. One that the latest price satisfies has filled by the next request. An order that is refused leaves no trace. An account may have 1,000 open orders, legs included.
         */
        post: operations["placeOrder"];
        /**
         * Cancel all orders
         * @description Cancels every open order.
         */
        delete: operations["cancelAllOrders"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/orders:by_client_order_id": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an order by the caller's id
         * @description After a lost reply, this tells whether the order was placed.
         */
        get: operations["getOrderByClientId"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/orders/{order_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an order
         * @description It comes with its legs.
         */
        get: operations["getOrder"];
        put?: never;
        post?: never;
        /**
         * Cancel an order
         * @description Also cancels the other orders of its bracket, OCO or OTO.
         */
        delete: operations["cancelOrder"];
        options?: never;
        head?: never;
        /**
         * Replace an order
         * @description Ends the order and places a new one, which takes over its fills and its legs. If the new one is refused, the old one stays. An order that is `accepted`, or whose size is in USD, cannot be replaced.
         */
        patch: operations["replaceOrder"];
        trace?: never;
    };
    "/v2/positions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List positions
         * @description The open ones, by symbol.
         */
        get: operations["listPositions"];
        put?: never;
        post?: never;
        /**
         * Close all positions
         * @description Places a market order for each. One that is refused does not stop the others.
         */
        delete: operations["closeAllPositions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/positions/{symbol_or_asset_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a position
         * @description The answer is 404 if none is held.
         */
        get: operations["getPosition"];
        put?: never;
        post?: never;
        /**
         * Close a position
         * @description Places a market order for all of it or a part. Shares that open orders hold cannot be sold.
         */
        delete: operations["closePosition"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/assets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List assets
         * @description The catalogue and every imported stock and pair. A feed may know more symbols, which work without being listed.
         */
        get: operations["listAssets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/assets/{symbol_or_asset_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an asset
         * @description Finds a stock or a pair by its symbol, in any case, or by its id.
         */
        get: operations["getAsset"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/clock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the clock
         * @description The server's time, and whether stock orders fill now. Crypto trades at all hours.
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
    "/v2/calendar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List trading days
         * @description The sessions in which stock orders fill, with half days. It covers the years 2000 to 2099.
         */
        get: operations["getCalendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/clock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get markets' clocks
         * @description The phase of each US stock exchange, now or at another time.
         */
        get: operations["getMarketClocks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/calendar/{market}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a market's calendar
         * @description The sessions in which stock orders fill, with half days. It covers the years 2000 to 2099.
         */
        get: operations["getMarketCalendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/bars": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List stocks' bars
         * @description Closed bars only: the one that is forming appears when it closes.
         */
        get: operations["listStockBars"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/bars/latest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get stocks' latest bars
         * @description The latest closed bar. It lasts a minute, unless the symbol's candles are longer. A symbol that has no bar yet is left out.
         */
        get: operations["getLatestStockBars"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/{symbol}/bars": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List one stock's bars
         * @description Closed bars only: the one that is forming appears when it closes.
         */
        get: operations["listSingleStockBars"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/{symbol}/bars/latest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get one stock's latest bar
         * @description The latest closed bar. It lasts a minute, unless the symbol's candles are longer.
         */
        get: operations["getLatestStockBar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List stocks' trades
         * @description One trade for each of the finest bars, at its close. Prices are not adjusted for splits.
         */
        get: operations["listStockTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/trades/latest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get stocks' latest trades
         * @description The close of the latest bar, which is the price at which a market order fills. A symbol that has no bar yet is left out.
         */
        get: operations["getLatestStockTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/{symbol}/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List one stock's trades
         * @description One trade for each of the finest bars, at its close. Prices are not adjusted for splits.
         */
        get: operations["listSingleStockTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/{symbol}/trades/latest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get one stock's latest trade
         * @description The close of the latest bar, which is the price at which a market order fills.
         */
        get: operations["getLatestStockTrade"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List stocks' quotes
         * @description One quote for each of the finest bars, at its close. Prices are not adjusted for splits.
         */
        get: operations["listStockQuotes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/quotes/latest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get stocks' latest quotes
         * @description Bid and ask are both the close of the latest bar, which is the price at which a market order fills. A symbol that has no bar yet is left out.
         */
        get: operations["getLatestStockQuotes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/{symbol}/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List one stock's quotes
         * @description One quote for each of the finest bars, at its close. Prices are not adjusted for splits.
         */
        get: operations["listSingleStockQuotes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/{symbol}/quotes/latest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get one stock's latest quote
         * @description Bid and ask are both the close of the latest bar, which is the price at which a market order fills.
         */
        get: operations["getLatestStockQuote"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/snapshots": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get stocks' snapshots
         * @description The latest trade, quote and bar, the day so far, and the day before. A symbol that has no bar yet is left out.
         */
        get: operations["getStockSnapshots"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/{symbol}/snapshot": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get one stock's snapshot
         * @description The latest trade, quote and bar, the day so far, and the day before.
         */
        get: operations["getStockSnapshot"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/meta/conditions/{ticktype}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the condition codes
         * @description The codes that trades and quotes carry here, in `c`.
         */
        get: operations["getConditionCodes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v2/stocks/meta/exchanges": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the exchange codes
         * @description The codes that trades and quotes carry here, in `x`, `bx` and `ax`.
         */
        get: operations["getExchangeCodes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/bars": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List pairs' bars
         * @description Closed bars only: the one that is forming appears when it closes.
         */
        get: operations["listCryptoBars"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/latest/bars": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get pairs' latest bars
         * @description The latest closed bar. It lasts a minute, unless the symbol's candles are longer. A symbol that has no bar yet is left out.
         */
        get: operations["getLatestCryptoBars"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List pairs' trades
         * @description One trade for each of the finest bars, at its close.
         */
        get: operations["listCryptoTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/latest/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get pairs' latest trades
         * @description The close of the latest bar, which is the price at which a market order fills. A symbol that has no bar yet is left out.
         */
        get: operations["getLatestCryptoTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List pairs' quotes
         * @description One quote for each of the finest bars, at its close.
         */
        get: operations["listCryptoQuotes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/latest/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get pairs' latest quotes
         * @description Bid and ask are both the close of the latest bar, which is the price at which a market order fills. A symbol that has no bar yet is left out.
         */
        get: operations["getLatestCryptoQuotes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/snapshots": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get pairs' snapshots
         * @description The latest trade, quote and bar, the day so far, and the day before. A symbol that has no bar yet is left out.
         */
        get: operations["getCryptoSnapshots"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta3/crypto/{loc}/latest/orderbooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get pairs' order books
         * @description The market has no depth, so each book is the latest quote. A symbol that has no bar yet is left out.
         */
        get: operations["getLatestOrderBooks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta1/screener/stocks/most-actives": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the most traded stocks
         * @description Ranks the listed stocks by their volume on the latest trading day. It screens up to 1,000.
         */
        get: operations["getMostActives"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1beta1/screener/{market_type}/movers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the gainers and losers
         * @description Ranks the listed stocks, or the pairs with USD, by their change on the latest trading day. It screens up to 1,000.
         */
        get: operations["getMovers"];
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
         * @description The account, at the latest prices. Money is in USD, to the cent.
         * @example {
         *       "id": "3f6a9c1d-82e4-4b57-a0d3-6c1e5b9f7a24",
         *       "account_number": "PA3F6A9C1D82",
         *       "status": "ACTIVE",
         *       "crypto_status": "ACTIVE",
         *       "currency": "USD",
         *       "cash": "97600",
         *       "equity": "100016.3",
         *       "portfolio_value": "100016.3",
         *       "last_equity": "100000",
         *       "balance_asof": "2026-02-27",
         *       "long_market_value": "2416.3",
         *       "short_market_value": "0",
         *       "position_market_value": "2416.3",
         *       "multiplier": "2",
         *       "buying_power": "197616.3",
         *       "regt_buying_power": "197616.3",
         *       "non_marginable_buying_power": "98808.15",
         *       "daytrading_buying_power": "0",
         *       "initial_margin": "1208.15",
         *       "maintenance_margin": "724.89",
         *       "last_maintenance_margin": "0",
         *       "sma": "0",
         *       "accrued_fees": "0",
         *       "daytrade_count": 0,
         *       "pattern_day_trader": false,
         *       "shorting_enabled": true,
         *       "trade_suspended_by_user": false,
         *       "trading_blocked": false,
         *       "transfers_blocked": false,
         *       "account_blocked": false,
         *       "options_trading_level": 0,
         *       "created_at": "2026-02-20T09:00:00.000Z"
         *     }
         */
        Account: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            id: string;
            /** @description `PA` and ten characters. */
            account_number: string;
            /**
             * @description A paper account is always active.
             * @constant
             */
            status: "ACTIVE";
            /**
             * @description Crypto trading is always active.
             * @constant
             */
            crypto_status: "ACTIVE";
            /**
             * @description What its money is in.
             * @constant
             */
            currency: "USD";
            /** @description In USD. Negative when it has borrowed. */
            cash: string;
            /** @description Cash and the value of all positions, in USD. */
            equity: string;
            /** @description The same as `equity`. */
            portfolio_value: string;
            /** @description Equity at the last trading day's close, in USD, with any later change to the `cash` term. */
            last_equity: string;
            /**
             * Format: date
             * @description The day of `last_equity`.
             */
            balance_asof: string;
            /** @description In USD. */
            long_market_value: string;
            /** @description In USD, and never positive. */
            short_market_value: string;
            /** @description Long and short value added up without their signs, in USD. */
            position_market_value: string;
            /** @description 2 with equity of 2,000 USD or more, unless the settings say 1. */
            multiplier: string;
            /** @description What it can spend on stocks, in USD, once open orders have reserved theirs. */
            buying_power: string;
            /** @description The same as `buying_power`. */
            regt_buying_power: string;
            /** @description What it can spend on crypto, in USD. */
            non_marginable_buying_power: string;
            /** @description Always 0: no account is a pattern day trader. */
            daytrading_buying_power: string;
            /** @description What stocks and the open orders for them tie up, in USD. */
            initial_margin: string;
            /** @description The equity that its stocks require, in USD. No margin call follows from it. */
            maintenance_margin: string;
            /** @description The same at the last trading day's close. */
            last_maintenance_margin: string;
            /** @description Always 0: no special memorandum account is kept. */
            sma: string;
            /** @description Always 0: fees are paid with each fill. */
            accrued_fees: string;
            /**
             * @description Day trades are not counted.
             * @constant
             */
            daytrade_count: 0;
            /**
             * @description No account is one.
             * @constant
             */
            pattern_day_trader: false;
            /** @description Whether it may sell stocks short. */
            shorting_enabled: boolean;
            /** @description The setting `suspend_trade`. */
            trade_suspended_by_user: boolean;
            /**
             * @description The broker never blocks trading.
             * @constant
             */
            trading_blocked: false;
            /**
             * @description The broker never blocks transfers.
             * @constant
             */
            transfers_blocked: false;
            /**
             * @description The broker never blocks the account.
             * @constant
             */
            account_blocked: false;
            /**
             * @description Options are not traded.
             * @constant
             */
            options_trading_level: 0;
            /**
             * Format: date-time
             * @description When its user was made.
             */
            created_at: string;
        };
        Error: {
            /** @description The HTTP status, followed by five digits that tell causes apart. */
            code: number;
            /** @description What was wrong. */
            message: string;
            /** @description The symbol of a refused order. */
            symbol?: string;
            /** @description What the account can spend, in USD. */
            buying_power?: string;
            /** @description What the refused order needs, in USD. */
            cost_basis?: string;
            /** @description What open orders leave of the position, in shares or coins. */
            available?: string;
            /** @description The size of the position, in shares or coins. */
            existing_qty?: string;
            /** @description What open orders hold of the position, in shares or coins. */
            held_for_orders?: string;
            /** @description The open order that the refused one could trade against. */
            existing_order_id?: string;
            /** @description The price that a refused target or stop was measured from, in USD. */
            base_price?: string;
        };
        /**
         * @description The account's settings.
         * @example {
         *       "no_shorting": false,
         *       "suspend_trade": false,
         *       "fractional_trading": true,
         *       "max_margin_multiplier": "4",
         *       "trade_confirm_email": "all",
         *       "dtbp_check": "entry",
         *       "pdt_check": "entry",
         *       "ptp_no_exception_entry": false,
         *       "disable_overnight_trading": false,
         *       "max_options_trading_level": 0
         *     }
         */
        Configuration: {
            /** @description Refuses short sales. */
            no_shorting: boolean;
            /** @description Refuses new orders. */
            suspend_trade: boolean;
            /** @description Allows fractions of a share, and orders for stocks in USD. */
            fractional_trading: boolean;
            /**
             * @description The most that the account's `multiplier` may be. 4 has the effect of 2.
             * @enum {string}
             */
            max_margin_multiplier: "1" | "2" | "4";
            /**
             * @description It is kept, and changes nothing here.
             * @enum {string}
             */
            trade_confirm_email: "all" | "none";
            /**
             * @description It is kept, and changes nothing here.
             * @enum {string}
             */
            dtbp_check: "both" | "entry" | "exit";
            /**
             * @description It is kept, and changes nothing here.
             * @enum {string}
             */
            pdt_check: "both" | "entry" | "exit";
            /** @description It is kept, and changes nothing here. */
            ptp_no_exception_entry: boolean;
            /** @description It is kept, and changes nothing here. */
            disable_overnight_trading: boolean;
            /** @description A level from 0 to 3. It is kept, and changes nothing here. */
            max_options_trading_level: number;
        };
        /**
         * @description The settings to change. One that is null counts as left out.
         * @example {
         *       "no_shorting": true
         *     }
         */
        ConfigurationChanges: {
            /** @description Refuses short sales. */
            no_shorting?: boolean;
            /** @description Refuses new orders. */
            suspend_trade?: boolean;
            /** @description Allows fractions of a share, and orders for stocks in USD. */
            fractional_trading?: boolean;
            /**
             * @description The most that the account's `multiplier` may be. 4 has the effect of 2.
             * @enum {string}
             */
            max_margin_multiplier?: "1" | "2" | "4";
            /**
             * @description It is kept, and changes nothing here.
             * @enum {string}
             */
            trade_confirm_email?: "all" | "none";
            /**
             * @description It is kept, and changes nothing here.
             * @enum {string}
             */
            dtbp_check?: "both" | "entry" | "exit";
            /**
             * @description It is kept, and changes nothing here.
             * @enum {string}
             */
            pdt_check?: "both" | "entry" | "exit";
            /** @description It is kept, and changes nothing here. */
            ptp_no_exception_entry?: boolean;
            /** @description It is kept, and changes nothing here. */
            disable_overnight_trading?: boolean;
            /** @description A level from 0 to 3. It is kept, and changes nothing here. */
            max_options_trading_level?: number;
        };
        /** @description An RFC 3339 time with its offset, or a date. */
        DateOrTime: string;
        /**
         * @description `accepted` waits for the market to open, and `new` is in the market. `held` is a leg that waits for its entry, or a stop that stands behind its target. The last five are final.
         * @enum {string}
         */
        OrderStatus: "accepted" | "new" | "held" | "partially_filled" | "filled" | "canceled" | "expired" | "replaced" | "rejected";
        /**
         * @description One fill.
         * @example {
         *       "id": "20260302152400000::c41d7e08-93ab-4f25-8b6e-0a5d2c9f1e73",
         *       "activity_type": "FILL",
         *       "transaction_time": "2026-03-02T15:24:00.000Z",
         *       "type": "fill",
         *       "symbol": "AAPL",
         *       "side": "buy",
         *       "price": "240",
         *       "qty": "10",
         *       "cum_qty": "10",
         *       "leaves_qty": "0",
         *       "order_id": "7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90",
         *       "order_status": "filled"
         *     }
         */
        FillActivity: {
            /** @description Its time and a UUID. Give it as `page_token` for the next page. */
            id: string;
            /**
             * @description The kind of activity.
             * @constant
             */
            activity_type: "FILL";
            /**
             * Format: date-time
             * @description When it filled.
             */
            transaction_time: string;
            /**
             * @description Whether it finished its order.
             * @enum {string}
             */
            type: "fill" | "partial_fill";
            /** @description As its order has it. */
            symbol: string;
            /**
             * @description `sell_short` opens or adds to a short position.
             * @enum {string}
             */
            side: "buy" | "sell" | "sell_short";
            /** @description In USD. */
            price: string;
            /** @description In shares or coins. */
            qty: string;
            /** @description The shares or coins that its order had filled by then. */
            cum_qty: string;
            /** @description The shares or coins that its order had left to fill. */
            leaves_qty: string;
            /**
             * Format: uuid
             * @description The id of its order.
             */
            order_id: string;
            /** @description Its order's status after it. */
            order_status: components["schemas"]["OrderStatus"];
        };
        /** @description A change to the account that is not a fill. */
        OtherActivity: {
            /** @description Its time and a UUID. Give it as `page_token` for the next page. */
            id: string;
            /**
             * @description Cash that was set, a fee on a stock or on crypto, or a split.
             * @enum {string}
             */
            activity_type: "JNLC" | "FEE" | "CFEE" | "SPLIT";
            /**
             * Format: date
             * @description Its day, in UTC.
             */
            date: string;
            /**
             * Format: date-time
             * @description When it happened.
             */
            created_at: string;
            /** @description What it added to the cash, in USD. */
            net_amount: string;
            /** @description The same in words. */
            description: string;
            /**
             * @description It has taken effect.
             * @constant
             */
            status: "executed";
            /** @description For a fee or a split. */
            symbol?: string;
            /** @description The shares that a split added. */
            qty?: string;
            /**
             * Format: uuid
             * @description The order that a fee was for.
             */
            order_id?: string;
        };
        /** @description One page of activities. */
        Activities: (components["schemas"]["FillActivity"] | components["schemas"]["OtherActivity"])[];
        /**
         * @description Equity over time. The lists have one item for each window.
         * @example {
         *       "timestamp": [
         *         1771943400,
         *         1772029800,
         *         1772116200,
         *         1772202600,
         *         1772461800
         *       ],
         *       "equity": [
         *         99870,
         *         99935.5,
         *         100112.25,
         *         100000,
         *         100016.3
         *       ],
         *       "profit_loss": [
         *         -130,
         *         -64.5,
         *         112.25,
         *         0,
         *         16.3
         *       ],
         *       "profit_loss_pct": [
         *         -0.0013,
         *         -0.000645,
         *         0.0011225,
         *         0,
         *         0.000163
         *       ],
         *       "base_value": 100000,
         *       "base_value_asof": "2026-02-23",
         *       "timeframe": "1D"
         *     }
         */
        PortfolioHistory: {
            /** @description When each window began, in seconds since 1970. */
            timestamp: number[];
            /** @description At the end of each window, in USD. The last may still be running. */
            equity: number[];
            /** @description In USD, since the base. Changes to the `cash` term do not count. */
            profit_loss: number[];
            /** @description The same as a fraction of the capital: 0.01 is 1%. Null with no capital. */
            profit_loss_pct: (number | null)[];
            /** @description Equity before the first window, in USD. */
            base_value: number;
            /**
             * Format: date
             * @description The day of `base_value`.
             */
            base_value_asof: string;
            /** @description The length of a window. */
            timeframe: string;
            /** @description Under `JNLC`, what the `cash` term added in each window, in USD. */
            cashflow?: {
                [key: string]: number[];
            };
        };
        /**
         * @description A sell of a stock that is not held is a short sale.
         * @enum {string}
         */
        Side: "buy" | "sell";
        /**
         * @description What the order waits for.
         * @enum {string}
         */
        OrderType: "market" | "limit" | "stop" | "stop_limit" | "trailing_stop";
        /**
         * @description Whether the order opens a position or closes one.
         * @enum {string}
         */
        PositionIntent: "buy_to_open" | "buy_to_close" | "sell_to_open" | "sell_to_close";
        /**
         * @description `day` ends at the bell and `gtc` after 90 days. `opg` and `cls` take part only in the opening or the closing auction. `ioc` takes what it can at once, and `fok` all or nothing. Crypto takes `gtc` and `ioc`.
         * @enum {string}
         */
        TimeInForce: "day" | "gtc" | "opg" | "cls" | "ioc" | "fok";
        /**
         * @description An order. Prices and quantities are decimal strings.
         * @example {
         *       "id": "7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90",
         *       "client_order_id": "dip-0412",
         *       "created_at": "2026-03-02T15:10:00.000Z",
         *       "updated_at": "2026-03-02T15:10:00.000Z",
         *       "submitted_at": "2026-03-02T15:10:00.000Z",
         *       "filled_at": null,
         *       "expired_at": null,
         *       "expires_at": "2026-03-02T21:00:00.000Z",
         *       "canceled_at": null,
         *       "failed_at": null,
         *       "replaced_at": null,
         *       "replaced_by": null,
         *       "replaces": null,
         *       "asset_id": "57ceba61-51c9-4ec7-9e91-2903cfe2c965",
         *       "symbol": "AAPL",
         *       "asset_class": "us_equity",
         *       "notional": null,
         *       "qty": "10",
         *       "filled_qty": "0",
         *       "filled_avg_price": null,
         *       "order_class": "",
         *       "order_type": "limit",
         *       "type": "limit",
         *       "side": "buy",
         *       "position_intent": "buy_to_open",
         *       "time_in_force": "day",
         *       "limit_price": "240",
         *       "stop_price": null,
         *       "status": "new",
         *       "extended_hours": false,
         *       "trail_percent": null,
         *       "trail_price": null,
         *       "hwm": null,
         *       "note": null,
         *       "legs": null
         *     }
         */
        Order: {
            /**
             * Format: uuid
             * @description The id that the server gave it.
             */
            id: string;
            /** @description The caller's name for it, or one that the server made. */
            client_order_id: string;
            /**
             * Format: date-time
             * @description When it was placed, on the server's clock.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updated_at: string;
            /**
             * Format: date-time
             * @description The same as `created_at`.
             */
            submitted_at: string;
            /**
             * Format: date-time
             * @description The time of its latest fill.
             */
            filled_at: string | null;
            /**
             * Format: date-time
             * @description When it expired.
             */
            expired_at: string | null;
            /**
             * Format: date-time
             * @description When it will expire if it has not filled.
             */
            expires_at: string | null;
            /**
             * Format: date-time
             * @description When it was cancelled.
             */
            canceled_at: string | null;
            /**
             * Format: date-time
             * @description When it was rejected.
             */
            failed_at: string | null;
            /**
             * Format: date-time
             * @description When it was replaced.
             */
            replaced_at: string | null;
            /**
             * Format: uuid
             * @description The order that took its place.
             */
            replaced_by: string | null;
            /**
             * Format: uuid
             * @description The order whose place it took.
             */
            replaces: string | null;
            /**
             * Format: uuid
             * @description The id of the stock or the pair.
             */
            asset_id: string;
            /** @description As in `AAPL` or `BTC/USD`. */
            symbol: string;
            /**
             * @description The kind of asset.
             * @enum {string}
             */
            asset_class: "us_equity" | "crypto";
            /** @description Its size in USD, if it was given so. */
            notional: string | null;
            /** @description Its size in shares or coins. Null if it was given in USD. */
            qty: string | null;
            /** @description In shares or coins. */
            filled_qty: string;
            /** @description Of its fills, in USD. */
            filled_avg_price: string | null;
            /**
             * @description Empty for a simple order.
             * @enum {string}
             */
            order_class: "" | "bracket" | "oco" | "oto";
            /** @description The same as `type`. */
            order_type: components["schemas"]["OrderType"];
            /** @description What it waits for. */
            type: components["schemas"]["OrderType"];
            /** @description Whether it buys or sells. */
            side: components["schemas"]["Side"];
            /** @description Whether it opens a position or closes one. */
            position_intent: components["schemas"]["PositionIntent"];
            time_in_force: components["schemas"]["TimeInForce"];
            /** @description In USD. */
            limit_price: string | null;
            /** @description In USD. For a trailing stop, where it stands now. */
            stop_price: string | null;
            status: components["schemas"]["OrderStatus"];
            /** @description Whether it also trades before and after the session. */
            extended_hours: boolean;
            /** @description How far a trailing stop stays from `hwm`, in percent. */
            trail_percent: string | null;
            /** @description How far a trailing stop stays from `hwm`, in USD. */
            trail_price: string | null;
            /** @description The best price that a trailing stop has seen, in USD. */
            hwm: string | null;
            /** @description Not the vendor's: why the order ended unfilled, or what to know about its fill. */
            note: string | null;
            /** @description The target and the stop of a bracket or an OTO order, or the stop of an OCO order. */
            legs: components["schemas"]["Order"][] | null;
        };
        /** @description A number above zero, or the same as a string. */
        Amount: string | number;
        /** @description The caller's own name for an order. An account can use each only once. */
        ClientOrderId: string;
        /** @description A limit order that closes the position at a gain. */
        TakeProfit: {
            /** @description In USD. */
            limit_price: components["schemas"]["Amount"];
        };
        /** @description A stop order that closes the position at a loss. */
        StopLoss: {
            /** @description In USD. */
            stop_price: components["schemas"]["Amount"];
            /** @description In USD. It makes this a stop-limit order. */
            limit_price?: components["schemas"]["Amount"];
        };
        /**
         * @description An order to place. A field that is null counts as left out.
         * @example {
         *       "symbol": "AAPL",
         *       "qty": "10",
         *       "side": "buy",
         *       "type": "limit",
         *       "limit_price": "240",
         *       "time_in_force": "day"
         *     }
         */
        NewOrder: {
            /** @description A stock, a pair such as `BTC/USD`, or the id of either. */
            symbol: string;
            /** @description In shares or coins. Places after the ninth are dropped. A stock's fraction needs a simple `day` order. */
            qty?: components["schemas"]["Amount"];
            /** @description In USD, from 1, in place of `qty`. For a stock it needs a simple `day` order. */
            notional?: components["schemas"]["Amount"];
            /** @description Whether it buys or sells. */
            side: components["schemas"]["Side"];
            /** @description Crypto takes `market`, `limit` and `stop_limit`. */
            type: components["schemas"]["OrderType"];
            time_in_force: components["schemas"]["TimeInForce"];
            /** @description In USD, for `limit` and `stop_limit`. A stock's price has two places, or four below a dollar. */
            limit_price?: components["schemas"]["Amount"];
            /** @description In USD, for `stop` and `stop_limit`. */
            stop_price?: components["schemas"]["Amount"];
            /** @description For `trailing_stop`: its distance from the best price, in USD. */
            trail_price?: components["schemas"]["Amount"];
            /** @description The same distance in percent, in place of `trail_price`. */
            trail_percent?: components["schemas"]["Amount"];
            /** @description Lets a `day` or `gtc` limit order trade from 04:00 to 20:00 in New York, where there are bars. */
            extended_hours?: boolean;
            /** @description Default: a new UUID. */
            client_order_id?: components["schemas"]["ClientOrderId"];
            /**
             * @description `bracket` is an entry with a target and a stop, and `oto` an entry with one of them. `oco` is a target and a stop for a position that is held.
             * @enum {string}
             */
            order_class?: "" | "simple" | "bracket" | "oco" | "oto";
            /** @description For `bracket`, `oco` and `oto`. */
            take_profit?: components["schemas"]["TakeProfit"];
            /** @description For `bracket`, `oco` and `oto`. */
            stop_loss?: components["schemas"]["StopLoss"];
            /** @description If it is given, an order that would do otherwise is refused. */
            position_intent?: components["schemas"]["PositionIntent"];
        };
        /** @description One order that was cancelled. */
        CancelledOrder: {
            /**
             * Format: uuid
             * @description The id of the order.
             * @example 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
             */
            id: string;
            /**
             * @description An HTTP status for this order alone.
             * @constant
             */
            status: 200;
            /** @description The order. */
            body: components["schemas"]["Order"];
        };
        /**
         * @description What differs in the new order. The rest is as in the old one.
         * @example {
         *       "limit_price": "241"
         *     }
         */
        OrderChanges: {
            /** @description In whole shares, or in coins. It counts what has already filled. */
            qty?: components["schemas"]["Amount"];
            time_in_force?: components["schemas"]["TimeInForce"];
            /** @description In USD. */
            limit_price?: components["schemas"]["Amount"];
            /** @description In USD. */
            stop_price?: components["schemas"]["Amount"];
            /** @description A trailing stop's new distance, in its own unit: USD or percent. */
            trail?: components["schemas"]["Amount"];
            /** @description For the new order. Default: a new UUID. */
            client_order_id?: components["schemas"]["ClientOrderId"];
        };
        /**
         * @description What the account holds of one stock or coin, at the latest price.
         * @example {
         *       "asset_id": "57ceba61-51c9-4ec7-9e91-2903cfe2c965",
         *       "symbol": "AAPL",
         *       "exchange": "NASDAQ",
         *       "asset_class": "us_equity",
         *       "asset_marginable": true,
         *       "qty": "10",
         *       "qty_available": "10",
         *       "side": "long",
         *       "avg_entry_price": "240",
         *       "cost_basis": "2400",
         *       "market_value": "2416.3",
         *       "unrealized_pl": "16.3",
         *       "unrealized_plpc": "0.006792",
         *       "unrealized_intraday_pl": "16.3",
         *       "unrealized_intraday_plpc": "0.006792",
         *       "current_price": "241.63",
         *       "lastday_price": "240.35",
         *       "change_today": "0.005326"
         *     }
         */
        Position: {
            /**
             * Format: uuid
             * @description The id of the stock, or of the pair with USD.
             */
            asset_id: string;
            /** @description As in `AAPL` or `BTCUSD`. */
            symbol: string;
            /** @description Where it is listed. Empty if that is not known. */
            exchange: string;
            /**
             * @description The kind of asset.
             * @enum {string}
             */
            asset_class: "us_equity" | "crypto";
            /** @description Whether it can be bought with borrowed money. */
            asset_marginable: boolean;
            /** @description In shares or coins. Negative when short. */
            qty: string;
            /** @description What open orders leave of `qty`. */
            qty_available: string;
            /**
             * @description Whether it gains on a rise or on a fall.
             * @enum {string}
             */
            side: "long" | "short";
            /** @description In USD, before fees. */
            avg_entry_price: string;
            /** @description In USD, before fees. Negative when short. */
            cost_basis: string;
            /** @description In USD. Negative when short. */
            market_value: string;
            /** @description In USD, since the entry. */
            unrealized_pl: string;
            /** @description The same as a part of the cost: 0.01 is 1%. */
            unrealized_plpc: string;
            /** @description In USD, since the last day's close, or since the entry for what was opened after it. */
            unrealized_intraday_pl: string;
            /** @description The same as a part of what it was worth then. */
            unrealized_intraday_plpc: string;
            /** @description In USD. */
            current_price: string;
            /** @description The last trading day's close, in USD. */
            lastday_price: string;
            /** @description The change since `lastday_price`: 0.01 is 1%. */
            change_today: string;
        };
        /** @description What came of closing one position. */
        ClosedPosition: {
            /**
             * @description As the position has it.
             * @example AAPL
             */
            symbol: string;
            /**
             * @description An HTTP status for this position alone.
             * @example 200
             */
            status: number;
            /**
             * Format: uuid
             * @description The id of the order, if one was placed.
             * @example 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
             */
            order_id?: string;
            /** @description The order, or why none was placed. */
            body: components["schemas"]["Order"] | components["schemas"]["Error"];
        };
        /**
         * @description A stock, a fund or a crypto pair.
         * @example {
         *       "id": "57ceba61-51c9-4ec7-9e91-2903cfe2c965",
         *       "class": "us_equity",
         *       "exchange": "NASDAQ",
         *       "symbol": "AAPL",
         *       "name": "Apple",
         *       "status": "active",
         *       "tradable": true,
         *       "marginable": true,
         *       "shortable": true,
         *       "easy_to_borrow": true,
         *       "borrow_status": "easy_to_borrow",
         *       "fractionable": true,
         *       "attributes": []
         *     }
         */
        Asset: {
            /**
             * Format: uuid
             * @description The same on every server.
             */
            id: string;
            /**
             * @description The kind of asset.
             * @enum {string}
             */
            class: "us_equity" | "crypto";
            /**
             * @description Where it is listed. Empty for a stock outside the catalogue.
             * @enum {string}
             */
            exchange: "NASDAQ" | "NYSE" | "ARCA" | "CRYPTO" | "";
            /** @description A pair has a slash, as in `BTC/USD`. */
            symbol: string;
            /** @description Its name, or its symbol if the name is not known. */
            name: string;
            /**
             * @description No asset is ever delisted.
             * @enum {string}
             */
            status: "active";
            /** @description False for a pair that is not quoted in dollars, which has market data only. */
            tradable: boolean;
            /** @description Whether it can be bought on margin. True for stocks. */
            marginable: boolean;
            /** @description Whether it can be sold short. True for stocks. */
            shortable: boolean;
            /** @description The same as `shortable`. */
            easy_to_borrow: boolean;
            /**
             * @description Stocks only. Shares to borrow never run out.
             * @enum {string}
             */
            borrow_status?: "easy_to_borrow";
            /** @description Whether an order may be for a part of a share or coin. */
            fractionable: boolean;
            /** @description Always empty, since there are no options and no overnight trading. */
            attributes: string[];
            /** @description Crypto only. The smallest order, in coins. */
            min_order_size?: string;
            /** @description Crypto only. The step of an order's quantity, in coins. */
            min_trade_increment?: string;
            /** @description Crypto only. The step of an order's price, in the quote currency. */
            price_increment?: string;
        };
        /** @description Whether the US stock market is open. Times have New York's offset. */
        Clock: {
            /**
             * Format: date-time
             * @description The server's clock.
             * @example 2026-03-02T11:00:00-05:00
             */
            timestamp: string;
            /**
             * @description Whether a session is under way.
             * @example true
             */
            is_open: boolean;
            /**
             * Format: date-time
             * @description The first opening bell after `timestamp`.
             * @example 2026-03-03T09:30:00-05:00
             */
            next_open: string;
            /**
             * Format: date-time
             * @description The first closing bell after `timestamp`.
             * @example 2026-03-02T16:00:00-05:00
             */
            next_close: string;
        };
        /** @description One session of the US stock market. Times of day are New York's. */
        CalendarDay: {
            /**
             * Format: date
             * @description The day of the session.
             * @example 2026-03-02
             */
            date: string;
            /**
             * @description The opening bell, as HH:MM.
             * @example 09:30
             */
            open: string;
            /**
             * @description The closing bell, as HH:MM.
             * @example 16:00
             */
            close: string;
            /**
             * @description The same as `open`, as HHMM. There is no pre-market.
             * @example 0930
             */
            session_open: string;
            /**
             * @description The same as `close`, as HHMM. There are no after hours.
             * @example 1600
             */
            session_close: string;
            /**
             * Format: date
             * @description When the day's trades would settle. Paper cash does not wait for it.
             * @example 2026-03-03
             */
            settlement_date: string;
        };
        /** @description A US stock exchange. All keep the same hours. */
        Market: {
            /**
             * @description Its short name.
             * @example NYSE
             */
            acronym: string;
            /**
             * @description Its ISO 10383 code.
             * @example XNYS
             */
            mic: string;
            /**
             * @description Its full name.
             * @example New York Stock Exchange
             */
            name: string;
            /**
             * @description Its IANA time zone.
             * @example America/New_York
             */
            timezone: string;
        };
        /** @description One market at one moment. Times have New York's offset. */
        MarketClock: {
            /** @description The market. */
            market: components["schemas"]["Market"];
            /**
             * Format: date-time
             * @description The moment.
             * @example 2026-03-02T11:00:00-05:00
             */
            timestamp: string;
            /**
             * @description Whether that day in New York has a session.
             * @example true
             */
            is_market_day: boolean;
            /**
             * @description `core` during a session. There are no extended hours.
             * @enum {string}
             */
            phase: "core" | "closed";
            /**
             * Format: date-time
             * @description When that phase ends.
             * @example 2026-03-02T16:00:00-05:00
             */
            phase_until: string;
            /**
             * Format: date-time
             * @description The first opening bell after `timestamp`.
             * @example 2026-03-03T09:30:00-05:00
             */
            next_market_open: string;
            /**
             * Format: date-time
             * @description The first closing bell after `timestamp`.
             * @example 2026-03-02T16:00:00-05:00
             */
            next_market_close: string;
        };
        /** @description The clocks of the markets that were asked for. */
        MarketClocks: {
            /** @description One for each market. */
            clocks: components["schemas"]["MarketClock"][];
        };
        /** @description One session. There are no extended hours. */
        MarketDay: {
            /**
             * Format: date
             * @description The day of the session.
             * @example 2026-03-02
             */
            date: string;
            /**
             * Format: date-time
             * @description The opening bell.
             * @example 2026-03-02T09:30:00-05:00
             */
            core_start: string;
            /**
             * Format: date-time
             * @description The closing bell.
             * @example 2026-03-02T16:00:00-05:00
             */
            core_end: string;
            /**
             * Format: date
             * @description When the day's trades would settle. Paper cash does not wait for it.
             * @example 2026-03-03
             */
            settlement_date: string;
        };
        /** @description One market's sessions. */
        MarketCalendar: {
            /** @description The market. */
            market: components["schemas"]["Market"];
            /** @description Its sessions, earliest first. */
            calendar: components["schemas"]["MarketDay"][];
        };
        /** @description Prices and volume over one period. */
        Bar: {
            /**
             * Format: date-time
             * @description When it opens. A stock's day, week or month is dated at midnight in New York.
             * @example 2026-03-02T15:59:00Z
             */
            t: string;
            /**
             * @description The first price, in USD or a pair's quote currency.
             * @example 241.52
             */
            o: number;
            /**
             * @description The highest price, in USD or a pair's quote currency.
             * @example 241.71
             */
            h: number;
            /**
             * @description The lowest price, in USD or a pair's quote currency.
             * @example 241.46
             */
            l: number;
            /**
             * @description The last price, in USD or a pair's quote currency.
             * @example 241.63
             */
            c: number;
            /**
             * @description The volume, in whole shares or in coins.
             * @example 2140
             */
            v: number;
            /**
             * @description Always 0, since the number of trades is not known.
             * @example 0
             */
            n: number;
            /**
             * @description An estimate of the average price, in the quote currency: (h + l + c) / 3.
             * @example 241.6
             */
            vw: number;
        };
        /**
         * @description A page of several stocks' bars.
         * @example {
         *       "bars": {
         *         "AAPL": [
         *           {
         *             "t": "2026-03-02T15:50:00Z",
         *             "o": 240.81,
         *             "h": 240.97,
         *             "l": 240.72,
         *             "c": 240.94,
         *             "v": 1630,
         *             "n": 0,
         *             "vw": 240.88
         *           },
         *           {
         *             "t": "2026-03-02T15:51:00Z",
         *             "o": 240.94,
         *             "h": 241.14,
         *             "l": 240.88,
         *             "c": 241.08,
         *             "v": 1910,
         *             "n": 0,
         *             "vw": 241.03
         *           },
         *           {
         *             "t": "2026-03-02T15:52:00Z",
         *             "o": 241.08,
         *             "h": 241.17,
         *             "l": 240.96,
         *             "c": 240.99,
         *             "v": 1220,
         *             "n": 0,
         *             "vw": 241.04
         *           },
         *           {
         *             "t": "2026-03-02T15:53:00Z",
         *             "o": 240.99,
         *             "h": 241.24,
         *             "l": 240.9,
         *             "c": 241.21,
         *             "v": 2480,
         *             "n": 0,
         *             "vw": 241.12
         *           },
         *           {
         *             "t": "2026-03-02T15:54:00Z",
         *             "o": 241.21,
         *             "h": 241.43,
         *             "l": 241.15,
         *             "c": 241.37,
         *             "v": 2050,
         *             "n": 0,
         *             "vw": 241.32
         *           },
         *           {
         *             "t": "2026-03-02T15:55:00Z",
         *             "o": 241.37,
         *             "h": 241.46,
         *             "l": 241.27,
         *             "c": 241.3,
         *             "v": 1340,
         *             "n": 0,
         *             "vw": 241.34
         *           },
         *           {
         *             "t": "2026-03-02T15:56:00Z",
         *             "o": 241.3,
         *             "h": 241.33,
         *             "l": 241.07,
         *             "c": 241.16,
         *             "v": 1570,
         *             "n": 0,
         *             "vw": 241.19
         *           },
         *           {
         *             "t": "2026-03-02T15:57:00Z",
         *             "o": 241.16,
         *             "h": 241.41,
         *             "l": 241.1,
         *             "c": 241.35,
         *             "v": 1880,
         *             "n": 0,
         *             "vw": 241.29
         *           },
         *           {
         *             "t": "2026-03-02T15:58:00Z",
         *             "o": 241.35,
         *             "h": 241.61,
         *             "l": 241.32,
         *             "c": 241.52,
         *             "v": 2310,
         *             "n": 0,
         *             "vw": 241.48
         *           },
         *           {
         *             "t": "2026-03-02T15:59:00Z",
         *             "o": 241.52,
         *             "h": 241.71,
         *             "l": 241.46,
         *             "c": 241.63,
         *             "v": 2140,
         *             "n": 0,
         *             "vw": 241.6
         *           }
         *         ]
         *       },
         *       "next_page_token": null
         *     }
         */
        StockBarPage: {
            /** @description By symbol. One with nothing on this page is left out. */
            bars: {
                [key: string]: components["schemas"]["Bar"][];
            };
            /** @description Send it as `page_token` for the next page. Null on the last. */
            next_page_token: string | null;
        };
        /**
         * @description The latest bars of several stocks.
         * @example {
         *       "bars": {
         *         "AAPL": {
         *           "t": "2026-03-02T15:59:00Z",
         *           "o": 241.52,
         *           "h": 241.71,
         *           "l": 241.46,
         *           "c": 241.63,
         *           "v": 2140,
         *           "n": 0,
         *           "vw": 241.6
         *         }
         *       }
         *     }
         */
        LatestStockBars: {
            /** @description By symbol. */
            bars: {
                [key: string]: components["schemas"]["Bar"];
            };
        };
        /** @description A page of one stock's bars. */
        SingleStockBarPage: {
            /**
             * @description The stock.
             * @example AAPL
             */
            symbol: string;
            /** @description The bars, in the order that was asked for. */
            bars: components["schemas"]["Bar"][];
            /**
             * @description Send it as `page_token` for the next page. Null on the last.
             * @example null
             */
            next_page_token: string | null;
        };
        /** @description The latest bar of one stock. */
        LatestStockBar: {
            /**
             * @description The stock.
             * @example AAPL
             */
            symbol: string;
            /** @description The bar. */
            bar: components["schemas"]["Bar"];
        };
        /** @description One bar's close, as a trade. */
        StockTrade: {
            /**
             * Format: date-time
             * @description When the bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description An id within the symbol: `t` in Unix seconds.
             * @example 1772467200
             */
            i: number;
            /**
             * @description The bar's close, in USD.
             * @example 241.63
             */
            p: number;
            /**
             * @description The bar's volume, in shares.
             * @example 2140
             */
            s: number;
            /**
             * @description The exchange. Always E, which stands for none.
             * @example E
             */
            x: string;
            /**
             * @description The conditions. Always a regular sale.
             * @example [
             *       "@"
             *     ]
             */
            c: string[];
            /**
             * @description The tape: A for the NYSE's stocks, C for Nasdaq's, and B for the rest.
             * @enum {string}
             */
            z: "C" | "A" | "B";
        };
        /**
         * @description A page of several stocks' trades.
         * @example {
         *       "trades": {
         *         "AAPL": [
         *           {
         *             "t": "2026-03-02T16:00:00Z",
         *             "i": 1772467200,
         *             "p": 241.63,
         *             "s": 2140,
         *             "x": "E",
         *             "c": [
         *               "@"
         *             ],
         *             "z": "C"
         *           }
         *         ]
         *       },
         *       "next_page_token": null
         *     }
         */
        StockTradePage: {
            /** @description By symbol. One with nothing on this page is left out. */
            trades: {
                [key: string]: components["schemas"]["StockTrade"][];
            };
            /** @description Send it as `page_token` for the next page. Null on the last. */
            next_page_token: string | null;
        };
        /**
         * @description The latest trades of several stocks.
         * @example {
         *       "trades": {
         *         "AAPL": {
         *           "t": "2026-03-02T16:00:00Z",
         *           "i": 1772467200,
         *           "p": 241.63,
         *           "s": 2140,
         *           "x": "E",
         *           "c": [
         *             "@"
         *           ],
         *           "z": "C"
         *         }
         *       }
         *     }
         */
        LatestStockTrades: {
            /** @description By symbol. */
            trades: {
                [key: string]: components["schemas"]["StockTrade"];
            };
        };
        /** @description A page of one stock's trades. */
        SingleStockTradePage: {
            /**
             * @description The stock.
             * @example AAPL
             */
            symbol: string;
            /** @description The trades, in the order that was asked for. */
            trades: components["schemas"]["StockTrade"][];
            /**
             * @description Send it as `page_token` for the next page. Null on the last.
             * @example null
             */
            next_page_token: string | null;
        };
        /** @description The latest trade of one stock. */
        LatestStockTrade: {
            /**
             * @description The stock.
             * @example AAPL
             */
            symbol: string;
            /** @description The trade. */
            trade: components["schemas"]["StockTrade"];
        };
        /** @description One bar's close, as a quote with no spread. */
        StockQuote: {
            /**
             * Format: date-time
             * @description When the bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description The bid: the bar's close, in USD.
             * @example 241.63
             */
            bp: number;
            /**
             * @description The bid's size: the bar's volume, in shares.
             * @example 2140
             */
            bs: number;
            /**
             * @description The ask, in USD. It equals the bid.
             * @example 241.63
             */
            ap: number;
            /**
             * @description The ask's size, in shares. It equals the bid's.
             * @example 2140
             */
            as: number;
            /**
             * @description The bid's exchange. Always E, which stands for none.
             * @example E
             */
            bx: string;
            /**
             * @description The ask's exchange. Always E.
             * @example E
             */
            ax: string;
            /**
             * @description The conditions. Always a regular quote.
             * @example [
             *       "R"
             *     ]
             */
            c: string[];
            /**
             * @description The tape: A for the NYSE's stocks, C for Nasdaq's, and B for the rest.
             * @enum {string}
             */
            z: "C" | "A" | "B";
        };
        /**
         * @description A page of several stocks' quotes.
         * @example {
         *       "quotes": {
         *         "AAPL": [
         *           {
         *             "t": "2026-03-02T16:00:00Z",
         *             "bp": 241.63,
         *             "bs": 2140,
         *             "ap": 241.63,
         *             "as": 2140,
         *             "bx": "E",
         *             "ax": "E",
         *             "c": [
         *               "R"
         *             ],
         *             "z": "C"
         *           }
         *         ]
         *       },
         *       "next_page_token": null
         *     }
         */
        StockQuotePage: {
            /** @description By symbol. One with nothing on this page is left out. */
            quotes: {
                [key: string]: components["schemas"]["StockQuote"][];
            };
            /** @description Send it as `page_token` for the next page. Null on the last. */
            next_page_token: string | null;
        };
        /**
         * @description The latest quotes of several stocks.
         * @example {
         *       "quotes": {
         *         "AAPL": {
         *           "t": "2026-03-02T16:00:00Z",
         *           "bp": 241.63,
         *           "bs": 2140,
         *           "ap": 241.63,
         *           "as": 2140,
         *           "bx": "E",
         *           "ax": "E",
         *           "c": [
         *             "R"
         *           ],
         *           "z": "C"
         *         }
         *       }
         *     }
         */
        LatestStockQuotes: {
            /** @description By symbol. */
            quotes: {
                [key: string]: components["schemas"]["StockQuote"];
            };
        };
        /** @description A page of one stock's quotes. */
        SingleStockQuotePage: {
            /**
             * @description The stock.
             * @example AAPL
             */
            symbol: string;
            /** @description The quotes, in the order that was asked for. */
            quotes: components["schemas"]["StockQuote"][];
            /**
             * @description Send it as `page_token` for the next page. Null on the last.
             * @example null
             */
            next_page_token: string | null;
        };
        /** @description The latest quote of one stock. */
        LatestStockQuote: {
            /**
             * @description The stock.
             * @example AAPL
             */
            symbol: string;
            /** @description The quote. */
            quote: components["schemas"]["StockQuote"];
        };
        /** @description The latest prices of one stock. */
        StockSnapshot: {
            /** @description The latest trade. */
            latestTrade: components["schemas"]["StockTrade"];
            /** @description The latest quote. */
            latestQuote: components["schemas"]["StockQuote"];
            /** @description The latest bar. It is longer than a minute if the symbol's candles are. */
            minuteBar: components["schemas"]["Bar"];
            /** @description The day of the latest bar, as far as closed bars show it. */
            dailyBar?: components["schemas"]["Bar"];
            /** @description The trading day before that, if there is one. */
            prevDailyBar?: components["schemas"]["Bar"];
        };
        /**
         * @description By symbol.
         * @example {
         *       "AAPL": {
         *         "latestTrade": {
         *           "t": "2026-03-02T16:00:00Z",
         *           "i": 1772467200,
         *           "p": 241.63,
         *           "s": 2140,
         *           "x": "E",
         *           "c": [
         *             "@"
         *           ],
         *           "z": "C"
         *         },
         *         "latestQuote": {
         *           "t": "2026-03-02T16:00:00Z",
         *           "bp": 241.63,
         *           "bs": 2140,
         *           "ap": 241.63,
         *           "as": 2140,
         *           "bx": "E",
         *           "ax": "E",
         *           "c": [
         *             "R"
         *           ],
         *           "z": "C"
         *         },
         *         "minuteBar": {
         *           "t": "2026-03-02T15:59:00Z",
         *           "o": 241.52,
         *           "h": 241.71,
         *           "l": 241.46,
         *           "c": 241.63,
         *           "v": 2140,
         *           "n": 0,
         *           "vw": 241.6
         *         },
         *         "dailyBar": {
         *           "t": "2026-03-02T05:00:00Z",
         *           "o": 240.9,
         *           "h": 242.05,
         *           "l": 239.87,
         *           "c": 241.63,
         *           "v": 88410,
         *           "n": 0,
         *           "vw": 241.18
         *         },
         *         "prevDailyBar": {
         *           "t": "2026-02-27T05:00:00Z",
         *           "o": 238.2,
         *           "h": 241.1,
         *           "l": 237.65,
         *           "c": 240.35,
         *           "v": 812300,
         *           "n": 0,
         *           "vw": 239.7
         *         }
         *       }
         *     }
         */
        StockSnapshots: {
            [key: string]: components["schemas"]["StockSnapshot"];
        };
        /**
         * @description The latest prices of one stock.
         * @example {
         *       "symbol": "AAPL",
         *       "latestTrade": {
         *         "t": "2026-03-02T16:00:00Z",
         *         "i": 1772467200,
         *         "p": 241.63,
         *         "s": 2140,
         *         "x": "E",
         *         "c": [
         *           "@"
         *         ],
         *         "z": "C"
         *       },
         *       "latestQuote": {
         *         "t": "2026-03-02T16:00:00Z",
         *         "bp": 241.63,
         *         "bs": 2140,
         *         "ap": 241.63,
         *         "as": 2140,
         *         "bx": "E",
         *         "ax": "E",
         *         "c": [
         *           "R"
         *         ],
         *         "z": "C"
         *       },
         *       "minuteBar": {
         *         "t": "2026-03-02T15:59:00Z",
         *         "o": 241.52,
         *         "h": 241.71,
         *         "l": 241.46,
         *         "c": 241.63,
         *         "v": 2140,
         *         "n": 0,
         *         "vw": 241.6
         *       },
         *       "dailyBar": {
         *         "t": "2026-03-02T05:00:00Z",
         *         "o": 240.9,
         *         "h": 242.05,
         *         "l": 239.87,
         *         "c": 241.63,
         *         "v": 88410,
         *         "n": 0,
         *         "vw": 241.18
         *       },
         *       "prevDailyBar": {
         *         "t": "2026-02-27T05:00:00Z",
         *         "o": 238.2,
         *         "h": 241.1,
         *         "l": 237.65,
         *         "c": 240.35,
         *         "v": 812300,
         *         "n": 0,
         *         "vw": 239.7
         *       }
         *     }
         */
        SingleStockSnapshot: {
            /** @description The stock. */
            symbol: string;
            /** @description The latest trade. */
            latestTrade: components["schemas"]["StockTrade"];
            /** @description The latest quote. */
            latestQuote: components["schemas"]["StockQuote"];
            /** @description The latest bar. It is longer than a minute if the symbol's candles are. */
            minuteBar: components["schemas"]["Bar"];
            /** @description The day of the latest bar, as far as closed bars show it. */
            dailyBar?: components["schemas"]["Bar"];
            /** @description The trading day before that, if there is one. */
            prevDailyBar?: components["schemas"]["Bar"];
        };
        /** @description The meaning of each code. */
        Codes: {
            [key: string]: string;
        };
        /**
         * @description A page of several pairs' bars.
         * @example {
         *       "bars": {
         *         "BTC/USD": [
         *           {
         *             "t": "2026-03-02T15:50:00Z",
         *             "o": 91064,
         *             "h": 91109.5,
         *             "l": 91041.5,
         *             "c": 91102,
         *             "v": 5,
         *             "n": 0,
         *             "vw": 91084.33
         *           },
         *           {
         *             "t": "2026-03-02T15:51:00Z",
         *             "o": 91102,
         *             "h": 91163.5,
         *             "l": 91087,
         *             "c": 91148.5,
         *             "v": 7,
         *             "n": 0,
         *             "vw": 91133
         *           },
         *           {
         *             "t": "2026-03-02T15:52:00Z",
         *             "o": 91148.5,
         *             "h": 91171,
         *             "l": 91123.5,
         *             "c": 91131,
         *             "v": 4,
         *             "n": 0,
         *             "vw": 91141.83
         *           },
         *           {
         *             "t": "2026-03-02T15:53:00Z",
         *             "o": 91131,
         *             "h": 91138.5,
         *             "l": 91065,
         *             "c": 91087.5,
         *             "v": 6,
         *             "n": 0,
         *             "vw": 91097
         *           },
         *           {
         *             "t": "2026-03-02T15:54:00Z",
         *             "o": 91087.5,
         *             "h": 91134,
         *             "l": 91072.5,
         *             "c": 91119,
         *             "v": 3,
         *             "n": 0,
         *             "vw": 91108.5
         *           },
         *           {
         *             "t": "2026-03-02T15:55:00Z",
         *             "o": 91119,
         *             "h": 91198.5,
         *             "l": 91111.5,
         *             "c": 91176,
         *             "v": 8,
         *             "n": 0,
         *             "vw": 91162
         *           },
         *           {
         *             "t": "2026-03-02T15:56:00Z",
         *             "o": 91176,
         *             "h": 91217,
         *             "l": 91153.5,
         *             "c": 91209.5,
         *             "v": 9,
         *             "n": 0,
         *             "vw": 91193.33
         *           },
         *           {
         *             "t": "2026-03-02T15:57:00Z",
         *             "o": 91209.5,
         *             "h": 91224.5,
         *             "l": 91175,
         *             "c": 91190,
         *             "v": 4,
         *             "n": 0,
         *             "vw": 91196.5
         *           },
         *           {
         *             "t": "2026-03-02T15:58:00Z",
         *             "o": 91190,
         *             "h": 91243.5,
         *             "l": 91182.5,
         *             "c": 91221,
         *             "v": 5,
         *             "n": 0,
         *             "vw": 91215.67
         *           },
         *           {
         *             "t": "2026-03-02T15:59:00Z",
         *             "o": 91221,
         *             "h": 91268,
         *             "l": 91204.5,
         *             "c": 91250.5,
         *             "v": 6,
         *             "n": 0,
         *             "vw": 91241
         *           }
         *         ]
         *       },
         *       "next_page_token": null
         *     }
         */
        CryptoBarPage: {
            /** @description By symbol. One with nothing on this page is left out. */
            bars: {
                [key: string]: components["schemas"]["Bar"][];
            };
            /** @description Send it as `page_token` for the next page. Null on the last. */
            next_page_token: string | null;
        };
        /**
         * @description The latest bars of several pairs.
         * @example {
         *       "bars": {
         *         "BTC/USD": {
         *           "t": "2026-03-02T15:59:00Z",
         *           "o": 91221,
         *           "h": 91268,
         *           "l": 91204.5,
         *           "c": 91250.5,
         *           "v": 6,
         *           "n": 0,
         *           "vw": 91241
         *         }
         *       }
         *     }
         */
        LatestCryptoBars: {
            /** @description By symbol. */
            bars: {
                [key: string]: components["schemas"]["Bar"];
            };
        };
        /** @description One bar's close, as a trade. */
        CryptoTrade: {
            /**
             * Format: date-time
             * @description When the bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description An id within the symbol: `t` in Unix seconds.
             * @example 1772467200
             */
            i: number;
            /**
             * @description The bar's close, in the quote currency.
             * @example 91250.5
             */
            p: number;
            /**
             * @description The bar's volume, in coins.
             * @example 6
             */
            s: number;
            /**
             * @description The taker's side: S if the bar fell, and otherwise B.
             * @enum {string}
             */
            tks: "B" | "S";
        };
        /**
         * @description A page of several pairs' trades.
         * @example {
         *       "trades": {
         *         "BTC/USD": [
         *           {
         *             "t": "2026-03-02T16:00:00Z",
         *             "i": 1772467200,
         *             "p": 91250.5,
         *             "s": 6,
         *             "tks": "B"
         *           }
         *         ]
         *       },
         *       "next_page_token": null
         *     }
         */
        CryptoTradePage: {
            /** @description By symbol. One with nothing on this page is left out. */
            trades: {
                [key: string]: components["schemas"]["CryptoTrade"][];
            };
            /** @description Send it as `page_token` for the next page. Null on the last. */
            next_page_token: string | null;
        };
        /**
         * @description The latest trades of several pairs.
         * @example {
         *       "trades": {
         *         "BTC/USD": {
         *           "t": "2026-03-02T16:00:00Z",
         *           "i": 1772467200,
         *           "p": 91250.5,
         *           "s": 6,
         *           "tks": "B"
         *         }
         *       }
         *     }
         */
        LatestCryptoTrades: {
            /** @description By symbol. */
            trades: {
                [key: string]: components["schemas"]["CryptoTrade"];
            };
        };
        /** @description One bar's close, as a quote with no spread. */
        CryptoQuote: {
            /**
             * Format: date-time
             * @description When the bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description The bid: the bar's close, in the quote currency.
             * @example 91250.5
             */
            bp: number;
            /**
             * @description The bid's size: the bar's volume, in coins.
             * @example 6
             */
            bs: number;
            /**
             * @description The ask, in the quote currency. It equals the bid.
             * @example 91250.5
             */
            ap: number;
            /**
             * @description The ask's size, in coins. It equals the bid's.
             * @example 6
             */
            as: number;
        };
        /**
         * @description A page of several pairs' quotes.
         * @example {
         *       "quotes": {
         *         "BTC/USD": [
         *           {
         *             "t": "2026-03-02T16:00:00Z",
         *             "bp": 91250.5,
         *             "bs": 6,
         *             "ap": 91250.5,
         *             "as": 6
         *           }
         *         ]
         *       },
         *       "next_page_token": null
         *     }
         */
        CryptoQuotePage: {
            /** @description By symbol. One with nothing on this page is left out. */
            quotes: {
                [key: string]: components["schemas"]["CryptoQuote"][];
            };
            /** @description Send it as `page_token` for the next page. Null on the last. */
            next_page_token: string | null;
        };
        /**
         * @description The latest quotes of several pairs.
         * @example {
         *       "quotes": {
         *         "BTC/USD": {
         *           "t": "2026-03-02T16:00:00Z",
         *           "bp": 91250.5,
         *           "bs": 6,
         *           "ap": 91250.5,
         *           "as": 6
         *         }
         *       }
         *     }
         */
        LatestCryptoQuotes: {
            /** @description By symbol. */
            quotes: {
                [key: string]: components["schemas"]["CryptoQuote"];
            };
        };
        /** @description The latest prices of one pair. */
        CryptoSnapshot: {
            /** @description The latest trade. */
            latestTrade: components["schemas"]["CryptoTrade"];
            /** @description The latest quote. */
            latestQuote: components["schemas"]["CryptoQuote"];
            /** @description The latest bar. It is longer than a minute if the symbol's candles are. */
            minuteBar: components["schemas"]["Bar"];
            /** @description The day of the latest bar, as far as closed bars show it. */
            dailyBar?: components["schemas"]["Bar"];
            /** @description The trading day before that, if there is one. */
            prevDailyBar?: components["schemas"]["Bar"];
        };
        /**
         * @description The latest prices of several pairs.
         * @example {
         *       "snapshots": {
         *         "BTC/USD": {
         *           "latestTrade": {
         *             "t": "2026-03-02T16:00:00Z",
         *             "i": 1772467200,
         *             "p": 91250.5,
         *             "s": 6,
         *             "tks": "B"
         *           },
         *           "latestQuote": {
         *             "t": "2026-03-02T16:00:00Z",
         *             "bp": 91250.5,
         *             "bs": 6,
         *             "ap": 91250.5,
         *             "as": 6
         *           },
         *           "minuteBar": {
         *             "t": "2026-03-02T15:59:00Z",
         *             "o": 91221,
         *             "h": 91268,
         *             "l": 91204.5,
         *             "c": 91250.5,
         *             "v": 6,
         *             "n": 0,
         *             "vw": 91241
         *           },
         *           "dailyBar": {
         *             "t": "2026-03-02T00:00:00Z",
         *             "o": 90410,
         *             "h": 91620,
         *             "l": 90129.5,
         *             "c": 91250.5,
         *             "v": 5310,
         *             "n": 0,
         *             "vw": 91000
         *           },
         *           "prevDailyBar": {
         *             "t": "2026-03-01T00:00:00Z",
         *             "o": 89150,
         *             "h": 90880,
         *             "l": 88710,
         *             "c": 90410,
         *             "v": 8620,
         *             "n": 0,
         *             "vw": 90000
         *           }
         *         }
         *       }
         *     }
         */
        CryptoSnapshots: {
            /** @description By symbol. */
            snapshots: {
                [key: string]: components["schemas"]["CryptoSnapshot"];
            };
        };
        /** @description One price in an order book. */
        BookLevel: {
            /**
             * @description The latest bar's close, in the quote currency.
             * @example 91250.5
             */
            p: number;
            /**
             * @description That bar's volume, in coins.
             * @example 6
             */
            s: number;
        };
        /** @description The latest quote, as a book of one level. An order of any size fills at it. */
        OrderBook: {
            /**
             * Format: date-time
             * @description When the latest bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /** @description The one bid. */
            b: components["schemas"]["BookLevel"][];
            /** @description The one ask. */
            a: components["schemas"]["BookLevel"][];
        };
        /**
         * @description The books of several pairs.
         * @example {
         *       "orderbooks": {
         *         "BTC/USD": {
         *           "t": "2026-03-02T16:00:00Z",
         *           "b": [
         *             {
         *               "p": 91250.5,
         *               "s": 6
         *             }
         *           ],
         *           "a": [
         *             {
         *               "p": 91250.5,
         *               "s": 6
         *             }
         *           ]
         *         }
         *       }
         *     }
         */
        LatestOrderBooks: {
            /** @description By symbol. */
            orderbooks: {
                [key: string]: components["schemas"]["OrderBook"];
            };
        };
        /** @description One stock's volume on the latest trading day. */
        ActiveStock: {
            /**
             * @description The stock.
             * @example AAPL
             */
            symbol: string;
            /**
             * @description The day's volume so far, in shares.
             * @example 88410
             */
            volume: number;
            /**
             * @description Always 0, since the number of trades is not known.
             * @example 0
             */
            trade_count: number;
        };
        /** @description The most traded stocks of the latest trading day. */
        MostActives: {
            /** @description The largest volume first. */
            most_actives: components["schemas"]["ActiveStock"][];
            /**
             * Format: date-time
             * @description The server's clock.
             * @example 2026-03-02T16:00:00Z
             */
            last_updated: string;
        };
        /** @description One symbol's change since the close of the day before. */
        Mover: {
            /** @description The stock or pair. */
            symbol: string;
            /** @description The latest price, in USD. */
            price: number;
            /** @description The change, in USD. */
            change: number;
            /** @description The change, in percent, to two places. */
            percent_change: number;
        };
        /**
         * @description The largest changes of the latest trading day.
         * @example {
         *       "gainers": [
         *         {
         *           "symbol": "AAPL",
         *           "price": 241.63,
         *           "change": 1.28,
         *           "percent_change": 0.53
         *         }
         *       ],
         *       "losers": [
         *         {
         *           "symbol": "MSFT",
         *           "price": 396,
         *           "change": -4,
         *           "percent_change": -1
         *         }
         *       ],
         *       "market_type": "stocks",
         *       "last_updated": "2026-03-02T16:00:00Z"
         *     }
         */
        Movers: {
            /** @description Those that rose, the largest rise first. */
            gainers: components["schemas"]["Mover"][];
            /** @description Those that fell, the largest fall first. */
            losers: components["schemas"]["Mover"][];
            /**
             * @description The market that was asked for.
             * @enum {string}
             */
            market_type: "stocks" | "crypto";
            /**
             * Format: date-time
             * @description The server's clock.
             */
            last_updated: string;
        };
        /** @description Authenticates any stream. */
        StreamAuth: {
            /**
             * @description Marks a login. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            action: "auth";
            /**
             * @description The key's id. It may hold anything.
             * @example any
             */
            key?: string;
            /**
             * @description A brokerage key.
             * @example PS4fT9...
             */
            secret: string;
        };
        /** @description The older way to authenticate the stream of order events. */
        TradingAuthenticate: {
            /**
             * @description Marks a login in the vendor's older form. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            action: "authenticate";
            /** @description The credentials. */
            data: {
                /**
                 * @description The key's id. It may hold anything.
                 * @example any
                 */
                key_id?: string;
                /**
                 * @description A brokerage key.
                 * @example PS4fT9...
                 */
                secret_key: string;
            };
        };
        /** @description Replaces the list of streams. An empty list stops them, and unknown names are left out of the answer. */
        TradingListen: {
            /**
             * @description Marks a choice of streams. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            action: "listen";
            /** @description What to listen to. */
            data: {
                /**
                 * @description They replace the socket's streams. Only `trade_updates` exists.
                 * @example [
                 *       "trade_updates"
                 *     ]
                 */
                streams: string[];
            };
        };
        /** @description What a client sends on the stream of order events. */
        TradingMessage: components["schemas"]["StreamAuth"] | components["schemas"]["TradingAuthenticate"] | components["schemas"]["TradingListen"];
        /**
         * @description The answer to a key. It also comes when a key is needed, or no longer holds.
         * @example {
         *       "stream": "authorization",
         *       "data": {
         *         "status": "authorized",
         *         "action": "authenticate"
         *       }
         *     }
         */
        TradingAuthorization: {
            /**
             * @description Marks the answer to a login, or to a `listen` that came before one. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            stream: "authorization";
            /** @description The verdict. */
            data: {
                /**
                 * @description Whether the socket may listen.
                 * @enum {string}
                 */
                status: "authorized" | "unauthorized";
                /**
                 * @description The message that this answers.
                 * @enum {string}
                 */
                action: "authenticate" | "listen";
                /**
                 * @description Why it is unauthorized.
                 * @example This API key has been revoked.
                 */
                message?: string;
            };
        };
        /** @description The answer to `listen`. Every earlier event has been sent. */
        TradingListening: {
            /**
             * @description Marks the answer to a `listen`. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            stream: "listening";
            /** @description What the socket now listens to. */
            data: {
                /** @description Those of the names that exist. */
                streams: "trade_updates"[];
            };
        };
        /** @description One change to an order. */
        TradeUpdate: {
            /**
             * @description What happened.
             * @enum {string}
             */
            event: "accepted" | "new" | "held" | "partial_fill" | "fill" | "canceled" | "expired" | "replaced" | "rejected";
            /**
             * Format: date-time
             * @description When it happened, on the server's clock.
             */
            timestamp: string;
            /** @description The order just after it. */
            order: components["schemas"]["Order"];
            /**
             * Format: uuid
             * @description For a fill: its id.
             */
            execution_id?: string;
            /** @description For a fill: its price, in USD. */
            price?: string;
            /** @description For a fill: its size, in shares or coins. */
            qty?: string;
            /** @description For a fill: the position after it, negative when short. */
            position_qty?: string;
        };
        /** @description Something has happened to an order. */
        TradingEvent: {
            /**
             * @description Marks an event of an order. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            stream: "trade_updates";
            data: components["schemas"]["TradeUpdate"];
        };
        /** @description A message was refused, or the connection is about to close. */
        TradingError: {
            /**
             * @description Marks an error. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            stream: "error";
            /**
             * @description Marks an error.
             * @enum {string}
             */
            action: "error";
            /** @description What went wrong. */
            data: {
                /**
                 * @description The cause, for people.
                 * @example The message is not valid JSON.
                 */
                error_message: string;
            };
        };
        /** @description What the server sends on the stream of order events. */
        TradingFrame: components["schemas"]["TradingAuthorization"] | components["schemas"]["TradingListening"] | components["schemas"]["TradingEvent"] | components["schemas"]["TradingError"];
        /**
         * @description Symbols, or `*` for all that are listed.
         * @example [
         *       "AAPL",
         *       "MSFT"
         *     ]
         */
        StreamSymbols: string[] | null;
        /**
         * @description Adds symbols to channels, or takes them off. It takes effect whole, or not at all.
         * @example {
         *       "action": "subscribe",
         *       "bars": [
         *         "AAPL",
         *         "SPY"
         *       ],
         *       "quotes": [
         *         "AAPL"
         *       ]
         *     }
         */
        MarketSubscribe: {
            /**
             * @description Adds the symbols that are listed to their channels, or takes them out. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            action: "subscribe" | "unsubscribe";
            trades?: components["schemas"]["StreamSymbols"];
            quotes?: components["schemas"]["StreamSymbols"];
            bars?: components["schemas"]["StreamSymbols"];
            updatedBars?: components["schemas"]["StreamSymbols"];
            dailyBars?: components["schemas"]["StreamSymbols"];
            orderbooks?: components["schemas"]["StreamSymbols"];
            statuses?: components["schemas"]["StreamSymbols"];
            lulds?: components["schemas"]["StreamSymbols"];
            imbalances?: components["schemas"]["StreamSymbols"];
            corrections?: components["schemas"]["StreamSymbols"];
            cancelErrors?: components["schemas"]["StreamSymbols"];
            news?: components["schemas"]["StreamSymbols"];
        };
        /** @description What a client sends on a market data stream. */
        MarketMessage: components["schemas"]["StreamAuth"] | components["schemas"]["MarketSubscribe"];
        /** @description The greeting, or the answer to a valid key. */
        MarketSuccess: {
            /**
             * @description Marks a step that went well. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "success";
            /**
             * @description `connected` greets a new socket, and `authenticated` answers a good key.
             * @enum {string}
             */
            msg: "connected" | "authenticated";
        };
        /** @description A message was refused, or the connection is about to close. */
        MarketError: {
            /**
             * @description Marks an error. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "error";
            /**
             * @description The vendor's code for the error, which `msg` puts in words.
             * @enum {integer}
             */
            code: 400 | 401 | 402 | 403 | 404 | 405 | 406 | 407 | 409 | 410 | 500;
            /**
             * @description The vendor's words for the code.
             * @example invalid syntax
             */
            msg: string;
            /**
             * @description What exactly was wrong.
             * @example The message is not valid JSON.
             */
            detail: string;
        };
        /** @description All that is subscribed, on each of this stream's channels. Everything that was due before has been sent. */
        MarketSubscription: {
            /**
             * @description Marks the list of all that is now subscribed. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "subscription";
            trades: components["schemas"]["StreamSymbols"];
            quotes: components["schemas"]["StreamSymbols"];
            bars: components["schemas"]["StreamSymbols"];
            updatedBars: components["schemas"]["StreamSymbols"];
            dailyBars: components["schemas"]["StreamSymbols"];
            orderbooks?: components["schemas"]["StreamSymbols"];
            statuses?: components["schemas"]["StreamSymbols"];
            lulds?: components["schemas"]["StreamSymbols"];
            imbalances?: components["schemas"]["StreamSymbols"];
            corrections?: components["schemas"]["StreamSymbols"];
            cancelErrors?: components["schemas"]["StreamSymbols"];
        };
        /** @description A minute that has closed (`b`), or the day so far (`d`). Prices are in USD or a pair's quote currency. */
        MarketBar: {
            /**
             * @description `b` is a minute's bar, and `d` the day so far. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "b" | "d";
            /**
             * @description The symbol as it was subscribed.
             * @example AAPL
             */
            S: string;
            /**
             * Format: date-time
             * @description When it opens.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description The first price, in the quote currency.
             * @example 241.52
             */
            o: number;
            /**
             * @description The highest price, in the quote currency.
             * @example 241.71
             */
            h: number;
            /**
             * @description The lowest price, in the quote currency.
             * @example 241.46
             */
            l: number;
            /**
             * @description The last price, in the quote currency.
             * @example 241.63
             */
            c: number;
            /**
             * @description The volume, in shares or coins.
             * @example 2140
             */
            v: number;
            /**
             * @description The number of trades, which is always 0.
             * @example 0
             */
            n: number;
            /**
             * @description An estimate of the average price, in the quote currency: (h + l + c) / 3.
             * @example 241.6
             */
            vw: number;
        };
        /** @description One bar's close, as a trade. */
        MarketTrade: {
            /**
             * @description Marks a trade. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "t";
            /**
             * @description The symbol as it was subscribed.
             * @example AAPL
             */
            S: string;
            /**
             * Format: date-time
             * @description When the bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description `t` in Unix seconds.
             * @example 1772467200
             */
            i: number;
            /**
             * @description The close, in USD or a pair's quote currency.
             * @example 241.63
             */
            p: number;
            /**
             * @description The volume, in shares or coins.
             * @example 2140
             */
            s: number;
            /**
             * @description The exchange. Stocks only, and always E.
             * @example E
             */
            x?: string;
            /**
             * @description The conditions. Stocks only.
             * @example [
             *       "@"
             *     ]
             */
            c?: string[];
            /**
             * @description The tape. Stocks only.
             * @enum {string}
             */
            z?: "C" | "A" | "B";
            /**
             * @description The taker's side. Crypto only.
             * @enum {string}
             */
            tks?: "B" | "S";
        };
        /** @description One bar's close, as a quote with no spread. */
        MarketQuote: {
            /**
             * @description Marks a quote. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "q";
            /**
             * @description The symbol as it was subscribed.
             * @example AAPL
             */
            S: string;
            /**
             * Format: date-time
             * @description When the bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description The bid, in USD or a pair's quote currency.
             * @example 241.63
             */
            bp: number;
            /**
             * @description Its size, in shares or coins.
             * @example 2140
             */
            bs: number;
            /**
             * @description The ask, in the quote currency. It equals the bid.
             * @example 241.63
             */
            ap: number;
            /**
             * @description Its size, in the units of `bs`.
             * @example 2140
             */
            as: number;
            /**
             * @description The bid's exchange. Stocks only, and always E.
             * @example E
             */
            bx?: string;
            /**
             * @description The ask's exchange. Stocks only, and always E.
             * @example E
             */
            ax?: string;
            /**
             * @description The conditions. Stocks only.
             * @example [
             *       "R"
             *     ]
             */
            c?: string[];
            /**
             * @description The tape. Stocks only.
             * @enum {string}
             */
            z?: "C" | "A" | "B";
        };
        /** @description A price and the size that is offered at it. */
        MarketLevel: {
            /**
             * @description In the pair's quote currency.
             * @example 91250.5
             */
            p: number;
            /**
             * @description In coins.
             * @example 6
             */
            s: number;
        };
        /** @description A coin's quote, as a whole book of one level. */
        MarketOrderbook: {
            /**
             * @description Marks an order book. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "o";
            /**
             * @description The symbol as it was subscribed.
             * @example BTC/USD
             */
            S: string;
            /**
             * Format: date-time
             * @description When the bar closed.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /** @description The bids. */
            b: components["schemas"]["MarketLevel"][];
            /** @description The asks. */
            a: components["schemas"]["MarketLevel"][];
            /** @description Always true: it replaces the last book. */
            r: boolean;
        };
        /** @description A staged halt of a stock has begun or ended. */
        MarketStatus: {
            /**
             * @description Marks a change of trading status. (enum property replaced by openapi-typescript)
             * @enum {string}
             */
            T: "s";
            /**
             * @description The symbol as it was subscribed.
             * @example AAPL
             */
            S: string;
            /**
             * Format: date-time
             * @description When that happened.
             * @example 2026-03-02T16:00:00Z
             */
            t: string;
            /**
             * @description H and T on tape C, and otherwise 2 and 3.
             * @enum {string}
             */
            sc: "H" | "T" | "2" | "3";
            /**
             * @description The status in words.
             * @enum {string}
             */
            sm: "Trading Halt" | "Trading Resumption";
            /**
             * @description The reason's code. Always empty.
             * @example
             */
            rc: string;
            /**
             * @description The reason. Always empty.
             * @example
             */
            rm: string;
            /**
             * @description The tape.
             * @enum {string}
             */
            z: "C" | "A" | "B";
        };
        /** @description What the server sends on a market data stream. An answer to the client is alone in its frame. In MessagePack, each `t` is a timestamp extension. */
        MarketFrame: (components["schemas"]["MarketSuccess"] | components["schemas"]["MarketError"] | components["schemas"]["MarketSubscription"] | components["schemas"]["MarketBar"] | components["schemas"]["MarketTrade"] | components["schemas"]["MarketQuote"] | components["schemas"]["MarketOrderbook"] | components["schemas"]["MarketStatus"])[];
    };
    responses: {
        /** @description The request is malformed, or a market data parameter is wrong. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 40010000,
                 *       "message": "The body is not valid JSON."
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
                 *       "code": 40110000,
                 *       "message": "No credential was sent. Send an API key in apca-api-secret-key."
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
                 *       "code": 42910000,
                 *       "message": "The rate limit of 200 requests (trading) is reached. Retry in 12 s."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The server failed, and changed nothing. */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 50010000,
                 *       "message": "The server failed to answer, and changed nothing."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body is over 1 MiB. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 41310000,
                 *       "message": "The body is larger than 1048576 bytes."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A field is wrong, or the state of the order does not allow this. */
        Unprocessable: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 42210000,
                 *       "message": "qty must be > 0"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description There is no such resource. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 40410000,
                 *       "message": "order not found"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The account may not do this, or lacks the buying power or the shares. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 40310000,
                 *       "message": "insufficient buying power"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @description Only the fills and fees of this order. */
        ActivityOrder: string;
        /** @description Only this day, in UTC. */
        ActivityDate: components["schemas"]["DateOrTime"];
        /** @description Only what came after this time. A date is its midnight in UTC. */
        After: components["schemas"]["DateOrTime"];
        /** @description Only what came before this time. A date is its midnight in UTC. */
        Until: components["schemas"]["DateOrTime"];
        /** @description Oldest first, or newest first. */
        Direction: "asc" | "desc";
        /** @description How many to return. Default: 100, or with `date` up to 10,000. */
        ActivityPageSize: number;
        /** @description The `id` of the last activity of the page before. */
        ActivityPageToken: string;
        /**
         * @description The id that the server gave the order.
         * @example 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
         */
        OrderId: string;
        /**
         * @description A symbol or an asset id. A pair may be written `BTCUSD` or `BTC/USD`.
         * @example AAPL
         */
        PositionSymbol: string;
        /**
         * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
         * @example AAPL,MSFT
         */
        StockSymbols: string;
        /**
         * @description 1Min to 59Min, 1Hour to 23Hour, 1Day, 1Week, or 1, 2, 3, 4, 6 or 12 with Month. The units may be shortened to T, H, D, W and M. Minutes and hours count from midnight UTC.
         * @example 1Min
         */
        Timeframe: string;
        /**
         * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
         * @example 2026-03-02T15:50:00Z
         */
        DataStart: components["schemas"]["DateOrTime"];
        /**
         * @description The latest `t`. A date includes that whole day. Default: the server's clock.
         * @example 2026-03-02T16:00:00Z
         */
        DataEnd: components["schemas"]["DateOrTime"];
        /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
        DataLimit: number;
        /** @description The order in time. Symbols always come one after another, in alphabetical order. */
        DataSort: "asc" | "desc";
        /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
        DataPageToken: string;
        /** @description `raw` gives prices and volumes as they traded. `split` and `all` restate them in today's shares. `dividend` and `spin-off` change nothing, since the market has neither. Several may be joined by commas. */
        Adjustment: string;
        /** @description A date, or `-`. It changes nothing, since no symbol is ever renamed. */
        AsOf: string;
        /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
        Feed: "sip" | "iex" | "delayed_sip";
        /** @description Prices are not converted. */
        Currency: "USD";
        /**
         * @description A stock's symbol.
         * @example AAPL
         */
        StockSymbol: string;
        /**
         * @description The vendor's venue. All give the same prices.
         * @example us
         */
        Location: "us" | "us-1" | "us-2" | "eu-1" | "bs-1";
        /**
         * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
         * @example BTC/USD,ETH/USD
         */
        CryptoSymbols: string;
    };
    requestBodies: never;
    headers: {
        /**
         * @description Where the bars came from. Several sources are separated by commas.
         * @example simulated
         */
        Source: string;
        /**
         * @description The first 20 of the symbols that were left out because the market does not have them.
         * @example ZZZZ
         */
        UnknownSymbols: string;
    };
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
                    "application/json": components["schemas"]["Account"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getConfiguration: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Configuration"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateConfiguration: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConfigurationChanges"];
            };
        };
        responses: {
            /** @description The settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "no_shorting": true,
                     *       "suspend_trade": false,
                     *       "fractional_trading": true,
                     *       "max_margin_multiplier": "4",
                     *       "trade_confirm_email": "all",
                     *       "dtbp_check": "entry",
                     *       "pdt_check": "entry",
                     *       "ptp_no_exception_entry": false,
                     *       "disable_overnight_trading": false,
                     *       "max_options_trading_level": 0
                     *     }
                     */
                    "application/json": components["schemas"]["Configuration"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["TooLarge"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listActivities: {
        parameters: {
            query?: {
                /** @description Only these types, with commas between them, as in `FILL,CFEE`. */
                activity_types?: string;
                /** @description Only fills, or only the rest. */
                category?: "trade_activity" | "non_trade_activity";
                /** @description Only the fills and fees of this order. */
                order_id?: components["parameters"]["ActivityOrder"];
                /** @description Only this day, in UTC. */
                date?: components["parameters"]["ActivityDate"];
                /** @description Only what came after this time. A date is its midnight in UTC. */
                after?: components["parameters"]["After"];
                /** @description Only what came before this time. A date is its midnight in UTC. */
                until?: components["parameters"]["Until"];
                /** @description Oldest first, or newest first. */
                direction?: components["parameters"]["Direction"];
                /** @description How many to return. Default: 100, or with `date` up to 10,000. */
                page_size?: components["parameters"]["ActivityPageSize"];
                /** @description The `id` of the last activity of the page before. */
                page_token?: components["parameters"]["ActivityPageToken"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The activities. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Activities"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listActivitiesOfType: {
        parameters: {
            query?: {
                /** @description Only the fills and fees of this order. */
                order_id?: components["parameters"]["ActivityOrder"];
                /** @description Only this day, in UTC. */
                date?: components["parameters"]["ActivityDate"];
                /** @description Only what came after this time. A date is its midnight in UTC. */
                after?: components["parameters"]["After"];
                /** @description Only what came before this time. A date is its midnight in UTC. */
                until?: components["parameters"]["Until"];
                /** @description Oldest first, or newest first. */
                direction?: components["parameters"]["Direction"];
                /** @description How many to return. Default: 100, or with `date` up to 10,000. */
                page_size?: components["parameters"]["ActivityPageSize"];
                /** @description The `id` of the last activity of the page before. */
                page_token?: components["parameters"]["ActivityPageToken"];
            };
            header?: never;
            path: {
                /**
                 * @description Such as `FILL`.
                 * @example FILL
                 */
                activity_type: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The activities. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Activities"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getPortfolioHistory: {
        parameters: {
            query?: {
                /** @description A count of trading days, weeks, months or years, as in `5D`, `2W`, `3M` or `1A`; or `all`. Default: `1M`. */
                period?: string;
                /** @description The length of a window. Default: `1Min` below 7 days, `15Min` below 28, and then `1D`. */
                timeframe?: "1Min" | "5Min" | "15Min" | "1H" | "1D";
                /** @description Where it begins. */
                start?: components["schemas"]["DateOrTime"];
                /** @description Where it ends; a date counts whole. Default: now. */
                end?: components["schemas"]["DateOrTime"];
                /** @description An older name for `start`. */
                date_start?: components["schemas"]["DateOrTime"];
                /** @description An older name for `end`. */
                date_end?: components["schemas"]["DateOrTime"];
                /** @description Which hours have windows shorter than a day. Default: `market_hours`. */
                intraday_reporting?: "market_hours" | "extended_hours" | "continuous";
                /** @description An older way to ask for `intraday_reporting=extended_hours`. */
                extended_hours?: boolean;
                /** @description Whether windows shorter than a day count their profit from the last day's close, or all from one base. */
                pnl_reset?: "per_day" | "no_reset";
                /** @description `ALL`, or a list that has `JNLC`, adds `cashflow`. */
                cashflow_types?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The history. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PortfolioHistory"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listOrders: {
        parameters: {
            query?: {
                /** @description `open` includes legs that are `held`. */
                status?: "open" | "closed" | "all";
                /** @description How many to return. More than 500 counts as 500. */
                limit?: number;
                /** @description Only what came after this time. A date is its midnight in UTC. */
                after?: components["parameters"]["After"];
                /** @description Only what came before this time. A date is its midnight in UTC. */
                until?: components["parameters"]["Until"];
                /** @description Oldest first, or newest first. */
                direction?: components["parameters"]["Direction"];
                /** @description Puts legs under their order's `legs`. A leg whose order the filters leave out stands alone. */
                nested?: boolean;
                /** @description Only these, with commas between them. */
                symbols?: string;
                /** @description Only buys, or only sells. */
                side?: components["schemas"]["Side"];
                /** @description Only these classes, with commas between them: `us_equity`, `crypto` or `all`. */
                asset_class?: string;
                /** @description Only orders placed before this one. */
                before_order_id?: string;
                /** @description Only orders placed after this one. */
                after_order_id?: string;
            };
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
                    "application/json": components["schemas"]["Order"][];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    placeOrder: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewOrder"];
            };
        };
        responses: {
            /** @description The order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    cancelAllOrders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The orders that were open. */
            207: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example [
                     *       {
                     *         "id": "7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90",
                     *         "status": 200,
                     *         "body": {
                     *           "id": "7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90",
                     *           "client_order_id": "dip-0412",
                     *           "created_at": "2026-03-02T15:10:00.000Z",
                     *           "updated_at": "2026-03-02T15:15:00.000Z",
                     *           "submitted_at": "2026-03-02T15:10:00.000Z",
                     *           "filled_at": null,
                     *           "expired_at": null,
                     *           "expires_at": "2026-03-02T21:00:00.000Z",
                     *           "canceled_at": "2026-03-02T15:15:00.000Z",
                     *           "failed_at": null,
                     *           "replaced_at": null,
                     *           "replaced_by": null,
                     *           "replaces": null,
                     *           "asset_id": "57ceba61-51c9-4ec7-9e91-2903cfe2c965",
                     *           "symbol": "AAPL",
                     *           "asset_class": "us_equity",
                     *           "notional": null,
                     *           "qty": "10",
                     *           "filled_qty": "0",
                     *           "filled_avg_price": null,
                     *           "order_class": "",
                     *           "order_type": "limit",
                     *           "type": "limit",
                     *           "side": "buy",
                     *           "position_intent": "buy_to_open",
                     *           "time_in_force": "day",
                     *           "limit_price": "240",
                     *           "stop_price": null,
                     *           "status": "canceled",
                     *           "extended_hours": false,
                     *           "trail_percent": null,
                     *           "trail_price": null,
                     *           "hwm": null,
                     *           "note": null,
                     *           "legs": null
                     *         }
                     *       }
                     *     ]
                     */
                    "application/json": components["schemas"]["CancelledOrder"][];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getOrderByClientId: {
        parameters: {
            query: {
                /**
                 * @description The id that the order was placed with.
                 * @example dip-0412
                 */
                client_order_id: components["schemas"]["ClientOrderId"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that the server gave the order.
                 * @example 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
                 */
                order_id: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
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
                 * @description The id that the server gave the order.
                 * @example 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
                 */
                order_id: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is cancelled. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    replaceOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that the server gave the order.
                 * @example 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
                 */
                order_id: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OrderChanges"];
            };
        };
        responses: {
            /** @description The new order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "e2a84d17-6c09-4b3f-8d52-91f7b0c6a3e8",
                     *       "client_order_id": "5d9c3b70-1e48-4a26-b7f3-0c8e62a4d915",
                     *       "created_at": "2026-03-02T15:12:00.000Z",
                     *       "updated_at": "2026-03-02T15:12:00.000Z",
                     *       "submitted_at": "2026-03-02T15:12:00.000Z",
                     *       "filled_at": null,
                     *       "expired_at": null,
                     *       "expires_at": "2026-03-02T21:00:00.000Z",
                     *       "canceled_at": null,
                     *       "failed_at": null,
                     *       "replaced_at": null,
                     *       "replaced_by": null,
                     *       "replaces": "7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90",
                     *       "asset_id": "57ceba61-51c9-4ec7-9e91-2903cfe2c965",
                     *       "symbol": "AAPL",
                     *       "asset_class": "us_equity",
                     *       "notional": null,
                     *       "qty": "10",
                     *       "filled_qty": "0",
                     *       "filled_avg_price": null,
                     *       "order_class": "",
                     *       "order_type": "limit",
                     *       "type": "limit",
                     *       "side": "buy",
                     *       "position_intent": "buy_to_open",
                     *       "time_in_force": "day",
                     *       "limit_price": "241",
                     *       "stop_price": null,
                     *       "status": "new",
                     *       "extended_hours": false,
                     *       "trail_percent": null,
                     *       "trail_price": null,
                     *       "hwm": null,
                     *       "note": null,
                     *       "legs": null
                     *     }
                     */
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            422: components["responses"]["Unprocessable"];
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
                    "application/json": components["schemas"]["Position"][];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    closeAllPositions: {
        parameters: {
            query?: {
                /** @description Cancels all open orders first. */
                cancel_orders?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What came of each. */
            207: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example [
                     *       {
                     *         "symbol": "AAPL",
                     *         "status": 200,
                     *         "order_id": "a6f03e59-27db-4c81-9b4e-5d1c8f7a2063",
                     *         "body": {
                     *           "id": "a6f03e59-27db-4c81-9b4e-5d1c8f7a2063",
                     *           "client_order_id": "c81b5f24-9a37-4e60-8d1f-73e2b6a0c549",
                     *           "created_at": "2026-03-02T16:00:00.000Z",
                     *           "updated_at": "2026-03-02T16:00:00.000Z",
                     *           "submitted_at": "2026-03-02T16:00:00.000Z",
                     *           "filled_at": "2026-03-02T16:00:00.000Z",
                     *           "expired_at": null,
                     *           "expires_at": "2026-03-02T21:00:00.000Z",
                     *           "canceled_at": null,
                     *           "failed_at": null,
                     *           "replaced_at": null,
                     *           "replaced_by": null,
                     *           "replaces": null,
                     *           "asset_id": "57ceba61-51c9-4ec7-9e91-2903cfe2c965",
                     *           "symbol": "AAPL",
                     *           "asset_class": "us_equity",
                     *           "notional": null,
                     *           "qty": "10",
                     *           "filled_qty": "10",
                     *           "filled_avg_price": "241.63",
                     *           "order_class": "",
                     *           "order_type": "market",
                     *           "type": "market",
                     *           "side": "sell",
                     *           "position_intent": "sell_to_close",
                     *           "time_in_force": "day",
                     *           "limit_price": null,
                     *           "stop_price": null,
                     *           "status": "filled",
                     *           "extended_hours": false,
                     *           "trail_percent": null,
                     *           "trail_price": null,
                     *           "hwm": null,
                     *           "note": null,
                     *           "legs": null
                     *         }
                     *       }
                     *     ]
                     */
                    "application/json": components["schemas"]["ClosedPosition"][];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getPosition: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A symbol or an asset id. A pair may be written `BTCUSD` or `BTC/USD`.
                 * @example AAPL
                 */
                symbol_or_asset_id: components["parameters"]["PositionSymbol"];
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
    closePosition: {
        parameters: {
            query?: {
                /** @description How many shares or coins to close. */
                qty?: number;
                /** @description What percent of it to close, in place of `qty`. */
                percentage?: number;
            };
            header?: never;
            path: {
                /**
                 * @description A symbol or an asset id. A pair may be written `BTCUSD` or `BTC/USD`.
                 * @example AAPL
                 */
                symbol_or_asset_id: components["parameters"]["PositionSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The order that closes it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "a6f03e59-27db-4c81-9b4e-5d1c8f7a2063",
                     *       "client_order_id": "c81b5f24-9a37-4e60-8d1f-73e2b6a0c549",
                     *       "created_at": "2026-03-02T16:00:00.000Z",
                     *       "updated_at": "2026-03-02T16:00:00.000Z",
                     *       "submitted_at": "2026-03-02T16:00:00.000Z",
                     *       "filled_at": "2026-03-02T16:00:00.000Z",
                     *       "expired_at": null,
                     *       "expires_at": "2026-03-02T21:00:00.000Z",
                     *       "canceled_at": null,
                     *       "failed_at": null,
                     *       "replaced_at": null,
                     *       "replaced_by": null,
                     *       "replaces": null,
                     *       "asset_id": "57ceba61-51c9-4ec7-9e91-2903cfe2c965",
                     *       "symbol": "AAPL",
                     *       "asset_class": "us_equity",
                     *       "notional": null,
                     *       "qty": "10",
                     *       "filled_qty": "10",
                     *       "filled_avg_price": "241.63",
                     *       "order_class": "",
                     *       "order_type": "market",
                     *       "type": "market",
                     *       "side": "sell",
                     *       "position_intent": "sell_to_close",
                     *       "time_in_force": "day",
                     *       "limit_price": null,
                     *       "stop_price": null,
                     *       "status": "filled",
                     *       "extended_hours": false,
                     *       "trail_percent": null,
                     *       "trail_price": null,
                     *       "hwm": null,
                     *       "note": null,
                     *       "legs": null
                     *     }
                     */
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listAssets: {
        parameters: {
            query?: {
                /** @description Every asset is `active`. */
                status?: "active" | "inactive" | "all";
                /** @description Only assets of this kind. There are no options or perpetuals. */
                asset_class?: "us_equity" | "crypto" | "us_option" | "crypto_perp";
                /** @description Only assets that are listed there, such as `NASDAQ`. */
                exchange?: string;
                /** @description Only assets with one of these, separated by commas. No asset has any. */
                attributes?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The assets, in the order of their symbols. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Asset"][];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getAsset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description A symbol or an id. A pair may be written `BTC/USD`, `BTC%2FUSD` or `BTCUSD`.
                 * @example AAPL
                 */
                symbol_or_asset_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The asset. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Asset"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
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
                    "application/json": components["schemas"]["Clock"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getCalendar: {
        parameters: {
            query?: {
                /**
                 * @description The first day. Of a time, only the date counts. Default: 2000-01-01.
                 * @example 2026-03-02
                 */
                start?: components["schemas"]["DateOrTime"];
                /**
                 * @description The last day. Default: the end of the third year after the clock's.
                 * @example 2026-03-06
                 */
                end?: components["schemas"]["DateOrTime"];
                /** @description Whether `start` and `end` are days of trading or of settlement. */
                date_type?: "TRADING" | "SETTLEMENT";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The sessions, earliest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CalendarDay"][];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMarketClocks: {
        parameters: {
            query?: {
                /** @description Any of NYSE, NASDAQ and IEX, or their ISO codes, separated by commas. */
                markets?: string;
                /** @description The moment to describe, in the years 2000 to 2099. Default: the server's clock. */
                time?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The clocks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketClocks"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMarketCalendar: {
        parameters: {
            query?: {
                /**
                 * @description The first day. Default: today in New York.
                 * @example 2026-03-02
                 */
                start?: string;
                /**
                 * @description The last day. Default: a week after `start`.
                 * @example 2026-03-06
                 */
                end?: string;
                /** @description Gives times in UTC, and not with New York's offset. */
                timezone?: "UTC";
            };
            header?: never;
            path: {
                /**
                 * @description The market's short name or ISO code.
                 * @example NYSE
                 */
                market: "NYSE" | "XNYS" | "NASDAQ" | "XNAS" | "IEX" | "IEXG";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The calendar. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarketCalendar"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listStockBars: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
                 * @example AAPL,MSFT
                 */
                symbols: components["parameters"]["StockSymbols"];
                /**
                 * @description 1Min to 59Min, 1Hour to 23Hour, 1Day, 1Week, or 1, 2, 3, 4, 6 or 12 with Month. The units may be shortened to T, H, D, W and M. Minutes and hours count from midnight UTC.
                 * @example 1Min
                 */
                timeframe: components["parameters"]["Timeframe"];
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
                /** @description `raw` gives prices and volumes as they traded. `split` and `all` restate them in today's shares. `dividend` and `spin-off` change nothing, since the market has neither. Several may be joined by commas. */
                adjustment?: components["parameters"]["Adjustment"];
                /** @description A date, or `-`. It changes nothing, since no symbol is ever renamed. */
                asof?: components["parameters"]["AsOf"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of bars. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockBarPage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestStockBars: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
                 * @example AAPL,MSFT
                 */
                symbols: components["parameters"]["StockSymbols"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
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
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestStockBars"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSingleStockBars: {
        parameters: {
            query: {
                /**
                 * @description 1Min to 59Min, 1Hour to 23Hour, 1Day, 1Week, or 1, 2, 3, 4, 6 or 12 with Month. The units may be shortened to T, H, D, W and M. Minutes and hours count from midnight UTC.
                 * @example 1Min
                 */
                timeframe: components["parameters"]["Timeframe"];
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
                /** @description `raw` gives prices and volumes as they traded. `split` and `all` restate them in today's shares. `dividend` and `spin-off` change nothing, since the market has neither. Several may be joined by commas. */
                adjustment?: components["parameters"]["Adjustment"];
                /** @description A date, or `-`. It changes nothing, since no symbol is ever renamed. */
                asof?: components["parameters"]["AsOf"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path: {
                /**
                 * @description A stock's symbol.
                 * @example AAPL
                 */
                symbol: components["parameters"]["StockSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of bars. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "symbol": "AAPL",
                     *       "bars": [
                     *         {
                     *           "t": "2026-03-02T15:50:00Z",
                     *           "o": 240.81,
                     *           "h": 240.97,
                     *           "l": 240.72,
                     *           "c": 240.94,
                     *           "v": 1630,
                     *           "n": 0,
                     *           "vw": 240.88
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:51:00Z",
                     *           "o": 240.94,
                     *           "h": 241.14,
                     *           "l": 240.88,
                     *           "c": 241.08,
                     *           "v": 1910,
                     *           "n": 0,
                     *           "vw": 241.03
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:52:00Z",
                     *           "o": 241.08,
                     *           "h": 241.17,
                     *           "l": 240.96,
                     *           "c": 240.99,
                     *           "v": 1220,
                     *           "n": 0,
                     *           "vw": 241.04
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:53:00Z",
                     *           "o": 240.99,
                     *           "h": 241.24,
                     *           "l": 240.9,
                     *           "c": 241.21,
                     *           "v": 2480,
                     *           "n": 0,
                     *           "vw": 241.12
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:54:00Z",
                     *           "o": 241.21,
                     *           "h": 241.43,
                     *           "l": 241.15,
                     *           "c": 241.37,
                     *           "v": 2050,
                     *           "n": 0,
                     *           "vw": 241.32
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:55:00Z",
                     *           "o": 241.37,
                     *           "h": 241.46,
                     *           "l": 241.27,
                     *           "c": 241.3,
                     *           "v": 1340,
                     *           "n": 0,
                     *           "vw": 241.34
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:56:00Z",
                     *           "o": 241.3,
                     *           "h": 241.33,
                     *           "l": 241.07,
                     *           "c": 241.16,
                     *           "v": 1570,
                     *           "n": 0,
                     *           "vw": 241.19
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:57:00Z",
                     *           "o": 241.16,
                     *           "h": 241.41,
                     *           "l": 241.1,
                     *           "c": 241.35,
                     *           "v": 1880,
                     *           "n": 0,
                     *           "vw": 241.29
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:58:00Z",
                     *           "o": 241.35,
                     *           "h": 241.61,
                     *           "l": 241.32,
                     *           "c": 241.52,
                     *           "v": 2310,
                     *           "n": 0,
                     *           "vw": 241.48
                     *         },
                     *         {
                     *           "t": "2026-03-02T15:59:00Z",
                     *           "o": 241.52,
                     *           "h": 241.71,
                     *           "l": 241.46,
                     *           "c": 241.63,
                     *           "v": 2140,
                     *           "n": 0,
                     *           "vw": 241.6
                     *         }
                     *       ],
                     *       "next_page_token": null
                     *     }
                     */
                    "application/json": components["schemas"]["SingleStockBarPage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestStockBar: {
        parameters: {
            query?: {
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path: {
                /**
                 * @description A stock's symbol.
                 * @example AAPL
                 */
                symbol: components["parameters"]["StockSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bar. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestStockBar"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listStockTrades: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
                 * @example AAPL,MSFT
                 */
                symbols: components["parameters"]["StockSymbols"];
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
                /** @description A date, or `-`. It changes nothing, since no symbol is ever renamed. */
                asof?: components["parameters"]["AsOf"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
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
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockTradePage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestStockTrades: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
                 * @example AAPL,MSFT
                 */
                symbols: components["parameters"]["StockSymbols"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trades. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestStockTrades"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSingleStockTrades: {
        parameters: {
            query?: {
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
                /** @description A date, or `-`. It changes nothing, since no symbol is ever renamed. */
                asof?: components["parameters"]["AsOf"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path: {
                /**
                 * @description A stock's symbol.
                 * @example AAPL
                 */
                symbol: components["parameters"]["StockSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of trades. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SingleStockTradePage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestStockTrade: {
        parameters: {
            query?: {
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path: {
                /**
                 * @description A stock's symbol.
                 * @example AAPL
                 */
                symbol: components["parameters"]["StockSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trade. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestStockTrade"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listStockQuotes: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
                 * @example AAPL,MSFT
                 */
                symbols: components["parameters"]["StockSymbols"];
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
                /** @description A date, or `-`. It changes nothing, since no symbol is ever renamed. */
                asof?: components["parameters"]["AsOf"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of quotes. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockQuotePage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestStockQuotes: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
                 * @example AAPL,MSFT
                 */
                symbols: components["parameters"]["StockSymbols"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The quotes. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestStockQuotes"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSingleStockQuotes: {
        parameters: {
            query?: {
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
                /** @description A date, or `-`. It changes nothing, since no symbol is ever renamed. */
                asof?: components["parameters"]["AsOf"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path: {
                /**
                 * @description A stock's symbol.
                 * @example AAPL
                 */
                symbol: components["parameters"]["StockSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of quotes. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SingleStockQuotePage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestStockQuote: {
        parameters: {
            query?: {
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path: {
                /**
                 * @description A stock's symbol.
                 * @example AAPL
                 */
                symbol: components["parameters"]["StockSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The quote. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestStockQuote"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStockSnapshots: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 stocks, separated by commas. Those that the market does not have are left out of the reply.
                 * @example AAPL,MSFT
                 */
                symbols: components["parameters"]["StockSymbols"];
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The snapshots. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockSnapshots"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStockSnapshot: {
        parameters: {
            query?: {
                /** @description `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago. */
                feed?: components["parameters"]["Feed"];
                /** @description Prices are not converted. */
                currency?: components["parameters"]["Currency"];
            };
            header?: never;
            path: {
                /**
                 * @description A stock's symbol.
                 * @example AAPL
                 */
                symbol: components["parameters"]["StockSymbol"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The snapshot. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SingleStockSnapshot"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getConditionCodes: {
        parameters: {
            query: {
                /**
                 * @description The tape, as in `z`.
                 * @example C
                 */
                tape: "A" | "B" | "C";
            };
            header?: never;
            path: {
                /**
                 * @description Whose codes to give.
                 * @example trade
                 */
                ticktype: "trade" | "quote";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The codes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "@": "Regular Sale"
                     *     }
                     */
                    "application/json": components["schemas"]["Codes"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getExchangeCodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The codes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "E": "Market Independent"
                     *     }
                     */
                    "application/json": components["schemas"]["Codes"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listCryptoBars: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
                /**
                 * @description 1Min to 59Min, 1Hour to 23Hour, 1Day, 1Week, or 1, 2, 3, 4, 6 or 12 with Month. The units may be shortened to T, H, D, W and M. Minutes and hours count from midnight UTC.
                 * @example 1Min
                 */
                timeframe: components["parameters"]["Timeframe"];
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of bars. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CryptoBarPage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestCryptoBars: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bars. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestCryptoBars"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listCryptoTrades: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of trades. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CryptoTradePage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestCryptoTrades: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trades. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestCryptoTrades"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listCryptoQuotes: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
                /**
                 * @description The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on the server's clock.
                 * @example 2026-03-02T15:50:00Z
                 */
                start?: components["parameters"]["DataStart"];
                /**
                 * @description The latest `t`. A date includes that whole day. Default: the server's clock.
                 * @example 2026-03-02T16:00:00Z
                 */
                end?: components["parameters"]["DataEnd"];
                /** @description The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great deal of history ends early, so go on until `next_page_token` is null. */
                limit?: components["parameters"]["DataLimit"];
                /** @description The order in time. Symbols always come one after another, in alphabetical order. */
                sort?: components["parameters"]["DataSort"];
                /** @description The `next_page_token` of the page before. Keep the other parameters, though `limit` may change. */
                page_token?: components["parameters"]["DataPageToken"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of quotes. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CryptoQuotePage"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestCryptoQuotes: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The quotes. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestCryptoQuotes"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getCryptoSnapshots: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The snapshots. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CryptoSnapshots"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLatestOrderBooks: {
        parameters: {
            query: {
                /**
                 * @description Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
                 * @example BTC/USD,ETH/USD
                 */
                symbols: components["parameters"]["CryptoSymbols"];
            };
            header?: never;
            path: {
                /**
                 * @description The vendor's venue. All give the same prices.
                 * @example us
                 */
                loc: components["parameters"]["Location"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The books. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    "X-Tradefloor-Unknown-Symbols": components["headers"]["UnknownSymbols"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LatestOrderBooks"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMostActives: {
        parameters: {
            query?: {
                /** @description Only volume is known, and not the number of trades. */
                by?: "volume";
                /** @description How many stocks to give. */
                top?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stocks. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MostActives"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMovers: {
        parameters: {
            query?: {
                /** @description How many gainers to give, and how many losers. */
                top?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The market to screen.
                 * @example stocks
                 */
                market_type: "stocks" | "crypto";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The gainers and losers. */
            200: {
                headers: {
                    "X-Tradefloor-Source": components["headers"]["Source"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Movers"];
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
