// An invented file of each layout, with the net P&L of each trade, oldest first, and what stays open.
import type { ImportOptions } from "../../../server/trading/statements/statement.ts";

export interface Sample {
  format: string;
  file: string;
  options?: Partial<ImportOptions>;
  net: number[];
  open?: Record<string, number>;
  /** The default is `reconciled`. */
  status?: string;
  skipped?: Record<string, number>;
  /** Set for a file that is not one table, so that its columns cannot be moved as one. */
  hasSections?: true;
}

const FLEX_HEADER =
  "ClientAccountID,CurrencyPrimary,AssetClass,Symbol,Conid,Multiplier,TradeID,DateTime,Buy/Sell,Quantity,TradePrice,Proceeds,IBCommission,NetCash,Open/CloseIndicator,FifoPnlRealized,LevelOfDetail";
const FLEX_ROWS = [
  "U7,USD,STK,OLDCO,11,1,1,20250317;100000,BUY,200,12.5,-2500,-1,-2501,O,0,EXECUTION",
  "U7,USD,STK,OLDCO,11,1,,20250317;100000,BUY,200,12.5,-2500,-1,-2501,O,0,ORDER",
  "U7,USD,STK,NEWCO,11,1,2,20250320;110000,SELL,-200,13,2600,0.2,2600.2,C,99.2,EXECUTION",
  "U7,USD,CASH,EUR.USD,12,1,3,20250320;120000,BUY,500,1.08,-540,-2,0,,0,EXECUTION",
];
const TOS_HISTORY = `,Exec Time,Spread,Side,Qty,Pos Effect,Symbol,Exp,Strike,Type,Price,Net Price,Order Type
,3/17/25 10:30:59,SINGLE,SELL,-1,TO OPEN,ACME,21 MAR 25,40,PUT,1.25,1.25,LMT`;
const TOS_CASH = `DATE,TIME,TYPE,REF #,DESCRIPTION,Misc Fees,Commissions & Fees,AMOUNT,BALANCE
3/17/25,10:31:00,TRD,1,SOLD -1 ACME 100 (Weeklys) 21 MAR 25 40 PUT @1.25 CBOE,-0.02,-0.65,125.00,9124.33
3/20/25,02:10:00,RAD,2,REMOVAL OF OPTION DUE TO ASSIGNMENT 1.0 ACME 100 21 MAR 25 40 PUT,,,,9124.33
3/20/25,02:10:00,EXP,3,BOT 100.0 ACME UPON ACME CORP,,,-4000.00,5124.33`;

export const SAMPLES: Record<string, Sample> = {
  "IBKR Flex, CSV": {
    format: "ibkr",
    file: [FLEX_HEADER, ...FLEX_ROWS].join("\n"),
    net: [99.2],
    skipped: { order: 1, "currency conversion": 1 },
  },
  "IBKR Flex, CSV with sections": {
    format: "ibkr",
    file: `BOF,U7,Trades,2\nBOS,POST,Positions\nHEADER,POST,ClientAccountID,Symbol,Quantity,MarkPrice\nDATA,POST,U7,HELD,5,9\nEOS,POST,1
BOS,TRNT,Trades\nHEADER,TRNT,${FLEX_HEADER}\n${FLEX_ROWS.map((row) => `DATA,TRNT,${row}`).join("\n")}\nEOS,TRNT,4\nEOF,U7`,
    net: [99.2],
    hasSections: true,
  },
  "IBKR Flex, XML": {
    format: "ibkr",
    file: `<FlexQueryResponse><FlexStatement accountId="U7"><Trades>
<Trade currency="USD" assetCategory="OPT" symbol="IDX   250321C05000000" multiplier="100" dateTime="20250317;100000" quantity="1" tradePrice="2.125" proceeds="-212.5" ibCommission="-1"/>
<Trade currency="USD" assetCategory="OPT" symbol="IDX   250321C05000000" multiplier="100" dateTime="20250321;162000" quantity="-1" tradePrice="0" proceeds="0" ibCommission="0"/>
<Trade currency="USD" assetCategory="BOND" symbol="A&amp;B 4 01/15/30" multiplier="1" dateTime="20250318;100000" quantity="2000" tradePrice="99.5" proceeds="-1990" ibCommission="-2"/>
<Trade currency="USD" assetCategory="BOND" symbol="A&amp;B 4 01/15/30" multiplier="1" dateTime="20250319;100000" quantity="-2000" tradePrice="100" proceeds="2000" ibCommission="-2"/>
</Trades><OptionEAE><OptionEAE symbol="IDX   250321C05000000" date="20250321" transactionType="Cash Settlement" proceeds="700"/></OptionEAE>
</FlexStatement></FlexQueryResponse>`,
    net: [486.5, 6],
    hasSections: true,
  },
  "IBKR activity, with a split and a cancelled trade": {
    format: "ibkr",
    file: `Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Proceeds,Comm/Fee,Realized P/L,Code
Trades,Data,Order,Stocks,USD,ACME,"2025-03-13, 10:00:00",30,90,-2700,-1,0,O
Trades,Data,Order,Stocks,USD,ACME,"2025-03-14, 10:00:00",10,95,-950,-1,0,O
Trades,Data,Order,Stocks,USD,ACME,"2025-03-14, 10:00:00",-10,95,950,1,0,Ca
Trades,Data,Order,Stocks,USD,ACME,"2025-03-20, 10:00:00",-90,31,2790,-1,88,C
Corporate Actions,Header,Asset Category,Currency,Report Date,Date/Time,Description,Quantity,Proceeds,Value,Realized P/L,Code
Corporate Actions,Data,Stocks,USD,2025-03-18,"2025-03-17, 20:25:00","ACME(US1) Split 3 for 1 (ACME, ACME CORP, US1)",60,0,0,0,`,
    net: [88],
    hasSections: true,
  },
  Robinhood: {
    format: "robinhood",
    file: `Activity Date,Process Date,Settle Date,Instrument,Description,Trans Code,Quantity,Price,Amount
3/25/2025,3/25/2025,3/26/2025,ACME,Acme,Sell,200,$21.00,"$4,199.90"
3/24/2025,3/24/2025,3/24/2025,ACME,Acme,SPL,100,,
3/21/2025,3/21/2025,3/24/2025,ACME,Acme 1 ACME Option Assigned,Buy,100,$40.00,"($4,000.00)"
3/21/2025,3/21/2025,3/24/2025,ACME,ACME 3/21/2025 Put $40.00,OASGN,1,,
3/21/2025,3/21/2025,3/24/2025,BIG,"Option Expiration for BIG 3/21/2025 Call $1,500.00",OEXP,2S,,
3/18/2025,3/18/2025,3/19/2025,BIG,"BIG 3/21/2025 Call $1,500.00",BTO,2,$0.30,($60.08)
3/17/2025,3/17/2025,3/18/2025,ACME,ACME 3/21/2025 Put $40.00,STO,1,$1.25,$124.95
3/14/2025,3/14/2025,3/14/2025,,ACH Deposit,ACH,,,"$5,000.00"`,
    net: [124.95, -60.08, 199.9],
    skipped: { "bank transfer": 1 },
  },
  "Webull, shares": {
    format: "webull",
    file: `Name,Symbol,Side,Status,Filled,Total Qty,Price,Avg Price,Time-in-Force,Placed Time,Filled Time
Eversource,ES,Sell,Filled,4,4,@61.00,61.00,DAY,03/18/2025 10:00:00 EDT,03/18/2025 10:00:01 EDT
Eversource,ES,Buy,Cancelled,4,10,@60.00,60.00,DAY,03/17/2025 10:00:00 EDT,03/17/2025 10:05:00 EDT
Acme,ACME,Short,Filled,5,5,@9.00,9.00,DAY,03/14/2025 10:00:00 EDT,03/14/2025 10:00:00 EDT
Acme,ACME,Buy,Cancelled,0,5,@8.00,,DAY,03/13/2025 11:00:00 EDT,
Held,HELD,Sell,Filled,7,7,@30.00,30.00,DAY,03/13/2025 10:00:00 EDT,03/13/2025 10:00:00 EDT`,
    net: [4],
    open: { ACME: -5 },
    status: "unchecked",
    skipped: { "unfilled order": 1 },
  },
  "Webull, options and spreads": {
    format: "webull",
    file: `Name,Symbol,Side,Status,Filled,Total Qty,Price,Avg Price,Time-in-Force,Placed Time,Filled Time
ACME 03/21/2025 00:00:00 EDT Call $40.00,ACME 03/21/2025 00:00:00 EDT Call $40.00,Sell,Filled,2,2,@2.00,2.00,DAY,03/18/2025 10:00:00 EDT,03/18/2025 10:00:00 EDT
ACME Vertical,,Buy,Filled,2,2,@1.00,1.00,DAY,03/17/2025 10:00:00 EDT,03/17/2025 10:00:00 EDT
,ACME250321C00040000,Buy,Filled,2,2,@1.60,1.60,DAY,03/17/2025 10:00:00 EDT,03/17/2025 10:00:00 EDT
,ACME250321C00042500,Sell,Filled,2,2,@0.60,0.60,DAY,03/17/2025 10:00:00 EDT,03/17/2025 10:00:00 EDT`,
    net: [80],
    open: { "ACME 21MAR25 42.5 C": -2 },
  },
  Schwab: {
    format: "schwab",
    file: `Date,Action,Symbol,Description,Quantity,Price,Fees & Comm,Amount
06/20/2025,Full Redemption,912797AA1,US TREASURY BILL,-5000,,,
06/20/2025,Full Redemption Adj,912797AA1,US TREASURY BILL,,,,$5000.00
03/26/2025,Sell,TINY,TINY CORP,20,$11.00,$0.02,$219.98
03/25/2025,Reverse Split,TINY,TINY CORP,20,,,
03/25/2025,Reverse Split,88888X101,TINY CORPXXXREVERSE SPLIT,-200,,,
03/24/2025 as of 03/21/2025,Expired,ACME 03/21/2025 40.00 P,PUT ACME $40 EXP 03/21/25,1,,,
03/19/2025,Buy,912797AA1,US TREASURY BILL,5000,$98.90,,-$4945.00
03/18/2025,Sell to Open,ACME 03/21/2025 40.00 P,PUT ACME $40 EXP 03/21/25,1,$1.25,$0.66,$124.34
03/17/2025,Cancel Buy,TINY,TINY CORP,50,$1.10,,$55.00
03/17/2025,Buy,TINY,TINY CORP,50,$1.10,,-$55.00
03/14/2025,Buy,TINY,TINY CORP,200,$1.00,,-$200.00
03/13/2025,Cash Dividend,HELD,HELD CORP,,,,$3.00
Transactions Total,,,,,,,$202.32`,
    net: [19.98, 124.34, 55],
    skipped: { total: 1, "cash dividend": 1 },
  },
  Fidelity: {
    format: "fidelity",
    file: `Run Date,Action,Symbol,Description,Type,Quantity,Price ($),Commission ($),Fees ($),Accrued Interest ($),Amount ($),Settlement Date
03/26/2025,YOU SOLD ACME CORP (ACME) (Cash),ACME,ACME CORP,Cash,-40,26,,0.03,,1039.97,03/27/2025
03/25/2025,DISTRIBUTION ACME CORP (ACME) (Cash),ACME,ACME CORP,Shares,30,,,,,750,
03/24/2025,EXPIRED CALL (ACME) ACME CORP as of Mar-21-2025 (Cash), -ACME250321C110,CALL (ACME),Cash,1,,,,,,
03/19/2025,REINVESTMENT GOVERNMENT MONEY MARKET (SPAXX) (Cash),SPAXX,MONEY MARKET,Cash,2.5,1,,,,-2.5,
03/18/2025,YOU SOLD OPENING TRANSACTION CALL (ACME) ACME CORP (Cash), -ACME250321C110,CALL (ACME),Cash,-1,0.5,0.65,0.02,,49.33,03/19/2025
03/17/2025,YOU BOUGHT ACME CORP (ACME) (Cash),ACME,ACME CORP,Cash,10,100,,,,-1000,03/18/2025
The data in this spreadsheet is for your use only.`,
    net: [39.97, 49.33],
    skipped: { note: 1, "money market fund": 1 },
  },
  tastytrade: {
    format: "tastytrade",
    file: `Date,Type,Sub Type,Action,Symbol,Instrument Type,Description,Value,Quantity,Average Price,Commissions,Fees,Multiplier,Expiration Date,Strike Price,Call or Put,Total,Currency
2025-03-27T10:00:00-0400,Trade,Sell to Close,SELL_TO_CLOSE,NEWCO,Equity,Sold 10 NEWCO @ 21.00,210.00,10,21.00,0.00,-0.01,,,,,209.99,USD
2025-03-26T08:00:00-0400,Receive Deliver,Symbol Change,BUY_TO_OPEN,NEWCO,Equity,Symbol change: Open 10.0 NEWCO,-200.00,10,-20.00,--,0.00,,,,,-200.00,USD
2025-03-26T08:00:00-0400,Receive Deliver,Symbol Change,SELL_TO_CLOSE,OLDCO,Equity,Symbol change: Close 10.0 OLDCO,200.00,10,20.00,--,0.00,,,,,200.00,USD
2025-03-21T17:00:00-0400,Receive Deliver,Cash Settled Assignment,,IDX   250321P05600000,Equity Option,Cash settlement,-300.00,1,,--,-5.00,100,3/21/25,5600,PUT,-305.00,USD
2025-03-21T17:00:00-0400,Receive Deliver,Assignment,,IDX   250321P05600000,Equity Option,Removal of option due to assignment,0.00,1,0.00,--,0.00,100,3/21/25,5600,PUT,0.00,USD
2025-03-20T11:00:00-0400,Trade,Sell,SELL,/MESM5,Future,Sold 1 /MESM5 @ 5710.25,51.25,1,51.25,-0.75,-0.65,,,,,49.85,USD
2025-03-20T10:00:00-0400,Trade,Buy,BUY,/MESM5,Future,Bought 1 /MESM5 @ 5700.00,0.00,1,0.00,-0.75,-0.65,,,,,-1.40,USD
2025-03-19T10:00:00-0400,Trade,Sell to Open,SELL_TO_OPEN,./MESM5EXK5  250530P5200,Future Option,Sold 1 /MESM5 EXK5 05/30/25 Put 5200.00 @ 40.5,202.50,1,202.50,-0.75,-0.45,1,5/30/25,5200,PUT,201.30,USD
2025-03-18T10:00:00-0400,Trade,Sell to Open,SELL_TO_OPEN,IDX   250321P05600000,Equity Option,Sold 1 IDX 03/21/25 Put 5600.00 @ 4.20,420.00,1,420.00,-1.00,-0.70,100,3/21/25,5600,PUT,418.30,USD
2025-03-17T10:00:00-0400,Trade,Buy to Open,BUY_TO_OPEN,OLDCO,Equity,Bought 10 OLDCO @ 20.00,-200.00,10,-20.00,0.00,-0.01,,,,,-200.01,USD
2025-03-14T17:00:00-0400,Money Movement,Deposit,,,,ACH DEPOSIT,"2,000.00",0,,--,0.00,,,,,"2,000.00",USD`,
    net: [9.98, 113.3, 48.45],
    open: { "/MESM5 30MAY25 5200 P": -1 },
    skipped: { deposit: 1 },
  },
  "tastytrade, before 2023": {
    format: "tastytrade",
    file: `Date/Time,Transaction Code,Transaction Subcode,Symbol,Buy/Sell,Open/Close,Quantity,Expiration Date,Strike,Call/Put,Price,Fees,Amount,Description
06/18/2021 4:00 PM,Receive Deliver,Expiration,ACME,,,2,06/18/2021,40,P,,0.00,0,Removal of 2.0 ACME 06/18/21 Put 40.00 due to expiration.
06/14/2021 10:00 AM,Trade,Sell to Open,ACME,Sell,Open,2,06/18/2021,40,P,0.55,2.28,110,Sold 2 ACME 06/18/21 Put 40.00 @ 0.55`,
    net: [107.72],
  },
  TopstepX: {
    format: "topstepx",
    file: `Id,ContractName,EnteredAt,ExitedAt,EntryPrice,ExitPrice,Fees,PnL,Size,Type,Commissions
1,MESM5,03/17/2025 15:30:00 +01:00,03/17/2025 15:40:00 +01:00,5700.25,5696.25,1.48,40.00,2,Short,1.00`,
    net: [37.52],
  },
  "Sierra Chart, trades": {
    format: "sierra",
    file: `Symbol,Trade Type,Entry DateTime,Exit DateTime,Entry Price,Exit Price,Trade Quantity,Profit/Loss (C),Commission (C),Account
[Sim]MESM25-CME (A1),Long,2025-03-17  09:31:00.100 BP,2025-03-17  09:35:00.000,5700.00,5702.00,1,9.00,1.00,A1
[Sim]MESM25-CME,Long,2025-03-17  09:31:00.100,2025-03-17  09:36:00.000 EP,5700.00,5699.00,1,-6.00,1.00,A1
,,,,,,,Total: 3.00,,`,
    net: [3],
  },
  "Sierra Chart, activity log": {
    format: "sierra",
    file: `ActivityType,DateTime,Symbol,Quantity,BuySell,FillPrice,FilledQuantity,TradeAccount
Orders,2025-03-17  09:30:00.000,MNQM25_FUT_CME,2,Sell,,,A1
Fills,2025-03-17  09:31:00.000,MNQM25_FUT_CME,1,Sell,20000.25,1,A1
Fills,2025-03-17  09:31:00.000,MNQM25_FUT_CME,1,Sell,20000.25,2,A1
Fills,2025-03-17  09:40:00.000,MNQM25_FUT_CME,2,Buy,19990.25,2,A1`,
    net: [40],
    status: "unchecked",
    skipped: { orders: 1 },
  },
  DAS: {
    format: "das",
    file: `Time,Symb,Side,Price,Qty,Route,Account,Type,Cloid,P / L
10:15:00,CL,B,88.2,100,SMRT,T1,Margin,AUTO,30.00
09:45:00,CL,SS,88.5,100,SMRT,T1,Short,AUTO,0.00`,
    options: { date: "2025-03-17" },
    net: [30],
  },
  "Trading 212": {
    format: "trading212",
    file: `Action,Time,ISIN,Ticker,No. of shares,Price / share,Currency (Price / share),Exchange rate,Result,Currency (Result),Total,Currency (Total),Stamp duty reserve tax,Currency (Stamp duty reserve tax),Currency conversion fee
Deposit,2025-03-14 09:00:00,,,,,,,,,1000.00,GBP,,,
Market buy,2025-03-17 09:00:00,GB1,BRIT,100,250.50,GBX,100.00,,GBP,251.75,GBP,1.25,GBP,
Limit buy,2025-03-18 15:00:00,US1,ACME,2,130.00,USD,1.30,,GBP,200.30,GBP,,,0.30
Stock split close,2025-03-19 07:00:00,US1,ACME,2,130.00,USD,1.30,0.00,GBP,200.00,GBP,,,
Stock split open,2025-03-19 07:00:01,US1,ACME,8,32.50,USD,1.30,,GBP,200.00,GBP,,,
Market sell,2025-03-20 09:00:00,GB1,BRIT,100,260.50,GBX,100.00,10.00,GBP,260.50,GBP,,,
Market sell,2025-03-21 15:00:00,US1,ACME,8,35.00,USD,1.25,24.00,GBP,223.66,GBP,,,0.34`,
    options: { accountCurrency: "GBP" },
    net: [8.75, 23.36],
  },
  "Coinbase, transactions": {
    format: "coinbase",
    file: `ID,Timestamp,Transaction Type,Asset,Quantity Transacted,Price Currency,Price at Transaction,Subtotal,Total (inclusive of fees and/or spread),Fees and/or Spread,Notes
d,2025-03-20 10:00:00 UTC,Advanced Trade Sell,SOL,-8,USD,$140.00,-$1120.00,-$1115.00,$5.00,Sold 8 SOL for 1115 USD on SOL-USD at 140 USD/SOL
c,2025-03-19 10:00:00 UTC,Staking Income,ETH,0.0001,USD,$2000.00,$0.20,$0.20,$0.00,
b,2025-03-18 10:00:00 UTC,Convert,ETH,-0.5,USD,$2100.00,$1040.00,$1050.00,$10.00,Converted 0.5 ETH to 8 SOL
a,2025-03-17 10:00:00 UTC,Buy,ETH,0.5,USD,$2000.00,$1000.00,$1006.00,$6.00,Bought 0.5 ETH for 1006 USD`,
    net: [34, 75],
    skipped: { "staking income": 1 },
  },
  "Coinbase, fills": {
    format: "coinbase",
    file: `portfolio,trade id,product,side,created at,size,size unit,price,fee,total,price/fee/total unit
default,1,BTC-USD,BUY,2025-03-17T10:00:00.000Z,0.01,BTC,80000.00,4.8,-804.8,USD
default,2,BTC-USD,SELL,2025-03-18T10:00:00.000Z,0.01,BTC,82000.00,4.92,815.08,USD`,
    net: [10.28],
  },
  Kraken: {
    format: "kraken",
    file: `txid,ordertxid,pair,time,type,ordertype,price,cost,fee,vol,margin,misc
T1,O1,XXBTZUSD,2025-03-17 10:00:00.1234,buy,limit,80000.0,800.0,2.0,0.01,0.0,
T2,O2,BTC/USD,2025-03-18 10:00:00.0000,sell,limit,81000.0,810.0,2.1,0.01,0.0,
T3,O3,XTZUSD,2025-03-19 10:00:00.0000,sell,market,0.7,70.0,0.2,100,14.0,`,
    net: [5.9],
    open: { "XTZ/USD": -100 },
  },
  "Bybit, transaction log": {
    format: "bybit",
    file: `Uid,Currency,Contract,Type,Direction,Quantity,Position,Filled Price,Funding,Fee Paid,Cash Flow,Change,Wallet Balance,Action,Time(UTC)
1,USDT,SOLUSDT,TRADE,BUY,10,0,128,0,-0.7,20,19.3,0,CLOSE,2025-03-20 10:00:00
1,USDT,SOLUSDT,TRADE,SELL,10,-10,130,0,-0.7,0,-0.7,0,OPEN,2025-03-19 10:00:00
1,ETH,ETHUSDT,TRADE,SELL,-0.4995,0,2100,0,0,-0.4995,-0.4995,0,--,2025-03-18 10:00:00
1,USDT,ETHUSDT,TRADE,SELL,1048.95,0,2100,0,-1.05,1048.95,1047.9,0,--,2025-03-18 10:00:00
1,USDT,ETHUSDT,TRADE,BUY,-1000,0,2000,0,0,-1000,-1000,0,--,2025-03-17 10:00:00
1,ETH,ETHUSDT,TRADE,BUY,0.5,0,2000,0,-0.0005,0.5,0.4995,0,--,2025-03-17 10:00:00
1,USDT,,TRANSFER_IN,--,0,0,0,0,0,2000,2000,2000,--,2025-03-14 10:00:00`,
    net: [47.9, 18.6],
  },
  "Bybit, spot trades": {
    format: "bybit",
    file: `Spot Pairs,Order Type,Direction,Filled Value,Filled Price,Filled Quantity,Fees,Transaction ID,Timestamp (UTC)
SOLUSDT,LIMIT,SELL,1398.6,140,9.99,1.4,2,14:35 2025-03-18
SOLUSDT,LIMIT,BUY,1300,130,10,0.01,1,09:05 2025-03-17`,
    net: [97.2],
  },
  "Bybit, closed P&L": {
    format: "bybit",
    file: `Contracts,Closing Direction,Qty,Entry Price,Exit Price,Closed P&L,Exit Type,Trade Time(UTC+0)
BTCUSDT,BUY,0.1,81000,80500,41.15,Trade,2025-03-17 10:00:00`,
    net: [41.15],
    status: "unchecked",
  },
  "Binance, futures with two-digit years": {
    format: "binance",
    file: `Uid,Time,Symbol,Side,Price,Quantity,Amount,Fee,Realized Profit,Maker
1,25-03-18 10:00:00,ETHUSDT,BUY,1950,1,1950,0.78 USDT,50,false
1,25-03-17 10:00:00,ETHUSDT,SELL,2000,1,2000,0.80 USDT,0,false`,
    net: [48.42],
  },
  "Binance, older spot": {
    format: "binance",
    file: `Date(UTC),Market,Type,Price,Amount,Total,Fee,Fee Coin
2025-03-18 10:00:00,LTCUSDT,SELL,100,1.998,199.8,0.2,USDT
2025-03-17 10:00:00,LTCUSDT,BUY,90.5,2,181,0.002,LTC`,
    net: [18.6],
  },
  "Binance, orders": {
    format: "binance",
    file: `Date(UTC),OrderNo,Pair,Type,Side,Order Price,Order Amount,Time,Executed,Average Price,Trading total,Status
2025-03-18 09:00:00,3,1INCHUSDT,LIMIT,SELL,0.25,200INCH,2025-03-18 10:00:00,2001INCH,0.25,50USDT,FILLED
2025-03-17 12:00:00,2,1INCHUSDT,LIMIT,BUY,0.1,5001INCH,2025-03-17 12:30:00,01INCH,0,0USDT,CANCELED
2025-03-17 09:00:00,1,1INCHUSDT,LIMIT,BUY,0.2,5001INCH,2025-03-17 10:00:00,2001INCH,0.2,40USDT,CANCELED`,
    net: [10],
    skipped: { "unfilled order": 1 },
  },
  "Tradovate, position history in 32nds": {
    format: "tradovate",
    file: `Position ID,Account,Contract,Buy Fill ID,Sell Fill ID,Paired Qty,Buy Price,Sell Price,P/L,Currency,Bought Timestamp,Sold Timestamp
9,D1,ZNM5,12,11,1,110 120,110 125,15.62,USD,03/17/2025 10:05:00,03/17/2025 10:00:00`,
    net: [15.62],
  },
  "NinjaTrader, trades": {
    format: "ninjatrader",
    file: `Trade number,Instrument,Account,Market pos.,Qty,Entry price,Exit price,Entry time,Exit time,Profit,Commission,Exchange Fee,NFA Fee
1,MNQ 06-25,Sim101,Short,2,20000.00,19995.00,3/17/2025 9:45:00 AM,3/17/2025 9:50:00 AM,$16.96,$1.56,$1.40,$0.08`,
    net: [16.96],
  },
  "thinkorswim, with an assignment": {
    format: "thinkorswim",
    file: `Cash Balance\n${TOS_CASH}\nAccount Trade History\n${TOS_HISTORY}`,
    net: [124.33],
    open: { ACME: 100 },
    hasSections: true,
  },
  "thinkorswim, trade history alone": {
    format: "thinkorswim",
    file: `${TOS_HISTORY}\n,3/18/25 10:00:00,SINGLE,BUY,+1,TO CLOSE,ACME,21 MAR 25,40,PUT,.25,.25,LMT`,
    net: [100],
    status: "unchecked",
  },
  "thinkorswim, cash balance alone": { format: "thinkorswim", file: TOS_CASH, net: [124.33], open: { ACME: 100 } },
  "MetaTrader 5, positions": {
    format: "metatrader",
    file: `Account:,77 (USD)\nPositions\nTime,Position,Symbol,Type,Volume,Price,S / L,T / P,Time,Price,Commission,Swap,Profit
2025.03.17 09:00:00,501,EURUSD,buy,0.1,1.0850,,,2025.03.18 09:00:00,1.0875,-0.70,-0.30,25.00\nResults\nTotal Net Profit:,24.00`,
    net: [24],
    hasSections: true,
  },
  "MetaTrader 5, deals": {
    format: "metatrader",
    file: `Deals\nTime,Deal,Symbol,Type,Direction,Volume,Price,Commission,Swap,Profit
2025.03.14 09:00:00,1,,balance,,,,0,0,1000
2025.03.17 09:00:00,2,USDJPY,sell,in,0.1,150.50,-0.35,0,0
2025.03.18 09:00:00,3,USDJPY,buy,out,0.1,150.00,-0.35,-1.10,33.33\nResults\nTotal Net Profit:,31.53`,
    net: [31.53],
    hasSections: true,
  },
  "generic, with options in columns and several fees": {
    format: "generic",
    file: `Date,Time,Action,Symbol,Expiry,Strike,Put/Call,Qty,Price,Commission,SEC Fee,Net Amount
2025-03-17,10:00:00,Buy,ACME,2025-04-17,40,Call,2,1.50,1.30,0,-301.30
2025-03-17,10:01:00,Buy,ACME,2025-04-17,45,Call,1,0.40,0.65,0,-40.65
2025-03-18,10:00:00,Sell,ACME,2025-04-17,40,Call,2,2.00,1.30,0.02,398.68
2025-03-19,00:00:00,Dividend,HELD,,,,,,,,12.00`,
    net: [97.38],
    open: { "ACME 17APR25 45 C": 1 },
    skipped: { dividend: 1 },
  },
};
