export const sharedByDesign = /^(getMarket|.*History)/;
