/** The seed of every property test. `MAXED_SEED=7 npm run test:unit` tries other cases, and repeats a failure of them. */
export const SEED = Number(process.env.MAXED_SEED ?? 1);

if (!Number.isSafeInteger(SEED))
  throw new Error(`MAXED_SEED must be a whole number, not ${process.env.MAXED_SEED}.`);
