/** Assets, calendars and prices belong to no user. */
export const marketOperations = /Asset|MarketCalendar|Stock|Crypto|OrderBooks|ConditionCodes|Movers/;
