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

/** It may hold a link's course, as well-known text. */
export const isGeometryTitle = (key: string): boolean => /^(?:the)?geom(?:etry)?$|^wkt|wkt$/.test(key);
/** It may hold ids of some kind. */
export const isIdLike = (key: string): boolean =>
  /(?<!pa|gr|flu|liqu|val|centro)id$|(?:code|ref|no|nr|num|number|name)$/.test(key) && !isRowNumber(key);
/** A height, such as that of a pipe's invert. */
export const isLevel = (key: string): boolean =>
  /elev|^inv|inv(?:ert)?$|level|depth|height|^(?:z|el|il)$/.test(key);
/** A length along a link. A diameter or a rate is none, whatever unit its title names. */
export const isLengthLike = (key: string): boolean =>
  /len|dist(?!rict)|km$|met(?:re|er)s|miles/.test(key) &&
  !/diam|width|height|depth|elev|per(?:km|met|mile|hour)/.test(key);
