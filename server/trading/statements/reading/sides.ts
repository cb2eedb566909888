export interface Side {
  buy: boolean;
  /** Set when the words say that it reduces a position. */
  closes?: true;
  /** Set when they say that it is a short sale. */
  isShortSale?: true;
}

const SIDES: [RegExp, Side][] = [
  [/^(btc|bc|cover|(buy|bought) ?(to)? ?(close|cover)|close short)$/, { buy: true, closes: true }],
  [/^(stc|(sell|sold) ?(to)? ?close|close long)$/, { buy: false, closes: true }],
  [/^(b|bot|long|bto|purchase|(you |market |limit |stop )*(buy|bought)( ?to ?open)?|open long)$/, { buy: true }],
  [/^(ss|short|(sell|sold) ?short|short ?(sell|sale)|open short)$/, { buy: false, isShortSale: true }],
  [/^(s|sld|sto|sale|(you |market |limit |stop )*(sell|sold)( ?to ?open)?)$/, { buy: false }],
];

export function sideOf(text: string): Side | undefined {
  const words = text.toLowerCase().replace(/[_\s-]+/g, " ");
  return SIDES.find(([pattern]) => pattern.test(words))?.[1];
}
