// The dynamic programme on a nice tree decomposition. The other files of this folder refer to its cases by name.
//
// Let W(v) be vertexWorth: v's own weight plus the weights w of its edges. A matching that covers the vertices C is
// worth the instance's offset plus
//
//     Σ { W(v) : v in C }  −  Σ { w(uv) : u and v both in C },
//
// since an edge between two covered vertices would otherwise count twice. That second sum is the overlap.
//
// Each step t has a scope, and a status s(u) for each vertex u in it:
//
//     U  uncovered
//     P  promised: covered by an edge that a later step chooses
//     M  matched: covered by an edge chosen at or below t
//
// T[t](s) is the best value, less the price λ for each chosen edge, of the vertices forgotten at or below t and of
// their edges. A missing child has T = 0. A vertex that a child's scope lacks may be U or P there, but not M.
//
// Join, with the children l and r:
//
//     T[t](s) = max T[l](a) + T[r](b),  where for each vertex u, (s(u), a(u), b(u)) is one of
//
//     J1  (U, U, U)      J2  (P, P, P)      J3  (M, M, P)      J4  (M, P, M)
//
// Forget v, with the child c and overlap(s) = Σ { w(uv) : u in the scope, s(u) ≠ U }:
//
//     T[t](s) = max of
//
//     F1  T[c](s, v: U)                                        v stays uncovered
//     F2  T[c](s, v: M)        + W(v) − overlap(s)             v was matched below
//     F3  T[c](s, v: P, u: P)  + W(v) − overlap(s) − λ         v is matched now, by a candidate uv with s(u) = M
//     F4  T[c](s, v: P)        + W(v) − overlap(s)             v is matched in another copy of itself
//
// The other vertices keep their status, which is J1 to J3 with a missing right child. F4 exists only in the split
// relaxation, which also replaces W(v) by the copy's share of it.
//
// The roots have empty scopes. The offset, their values and λ·k add up to a bound for every λ ≥ 0, and a solution
// with exactly k edges meets it. CardinalityTables gives each table a further index, the number of chosen edges, to
// which F3 adds one and over which a join convolves. That is the paper's Theorem 1.

/** The cases of the forget equation. A join's one branch counts as Uncovered, since it gains nothing and has no overlap. */
export const Case = {
  /** F1 */
  Uncovered: 0,
  /** F2 */
  MatchedBelow: 1,
  /** F3 */
  MatchedNow: 2,
  /** F4 */
  MatchedInCopy: 3,
} as const;
export type Case = (typeof Case)[keyof typeof Case];

/** The offset of a status that a vertex cannot have in a table. */
export const IMPOSSIBLE = -1;
