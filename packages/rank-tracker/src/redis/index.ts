export type { RankedEntry, ScoreEntry, ScoreOrder } from '../ranking.js';
export type { RedisLeaderboardClient } from './clients.js';
export type { IncrementOptions, RedisLeaderboardOptions } from './options.js';
export { RedisLeaderboard } from './redis-leaderboard.js';
