// Generated from server/trading/strategy/schema.ts by `npm run generate`. Do not edit.
export declare const validate: import("ajv").ValidateFunction;
