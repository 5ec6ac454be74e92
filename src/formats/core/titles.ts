/** What the title of a column or an attribute says that it holds. All of these take titles as `keyOf` gives them. */

const WEIGHT = /^(?:edge)?weights?$/;
const WEIGHT_LIKE =
  /weight|^(?:w|wt|val|dist|len|freq|km|met(?:re|er)s|miles)$|^(?:value|cost|length|distance|capacity|count(?![ry])|strength|score|amount|frequency|flow(?!er)|gewicht|poids|peso)/;
/** What pandas, R and spreadsheets call the column that numbers the rows. */
const ROW_NUMBER = /^(?:|key|index|idx|no|nr|row|rownames?|rowid|rownumber|unnamed\d+|level0)$/;
const LINK_ID = /^(?:edge|link|l|f|g|object|pipe|line|branch|segment|road|arc|feature)?id$/;
const TIME = /year|date|time(?!s$)|^(?:ts|t|day|month|epoch)$|(?:ed|ing)at$/;
const DURATION = /travel|duration|transit|walk|drive|elapsed|minutes|seconds/;
const NO_QUANTITY = /year|date|time|label|type|name|code|id$/;

/** A title without its case, spaces, punctuation and a unit in brackets. */
export function keyOf(title: string): string {
  if (/^\d*$/.test(title)) return title;
  return title
    .slice(0, 200)
    .toLowerCase()
    .replace(/(?<=.)[([].*[)\]]\s*$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export const isWeight = (key: string): boolean => WEIGHT.test(key);
export const isWeightLike = (key: string): boolean => WEIGHT_LIKE.test(key);
export const isRowNumber = (key: string): boolean => ROW_NUMBER.test(key);
export const isLinkId = (key: string): boolean => LINK_ID.test(key);
export const isIdentifier = (key: string): boolean => isRowNumber(key) || isLinkId(key);
/** A point in time, as against a length of time. */
export const isTime = (key: string): boolean => TIME.test(key) && !DURATION.test(key);
export const isNoQuantity = (key: string): boolean => NO_QUANTITY.test(key);
