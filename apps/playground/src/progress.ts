/** What is being done, and the share of that step which is finished, if that is known. */
export interface Progress {
  step: string;
  share?: number;
}

/** Hears of long work, a few times a second at least. */
export type OnProgress = (progress: Progress) => void;

/** For callers that show no progress. */
export const UNWATCHED: OnProgress = () => {};
