/** Every bound on what the playground takes in or keeps. docs/sandbox.md lists them for users. */
export const LIMITS = {
  sourceLength: 200_000,
  steps: 400,
  nesting: 500,
  notesLength: 20_000,
  linkBytes: 2_000_000,

  keptPasses: 100,
  keptStages: 20_000,
  consoleLines: 1000,
  errors: 10,

  snapshotEntries: 1000,
  snapshotValues: 5000,
  snapshotDepth: 20,
  snapshotString: 10_000,
  /** Shared by all later passes and console lines of a run, which shrink once it is spent. */
  runValues: 100_000,
} as const;

export const formatCount = (count: number): string => count.toLocaleString('en-US');
