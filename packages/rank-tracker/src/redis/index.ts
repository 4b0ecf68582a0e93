export type { RankedEntry, ScoreEntry, ScoreOrder } from '../ranking.js';
export type { RedisClient as RedisLeaderboardClient } from '#common/redis/client.js';
export type { IncrementOptions, RedisLeaderboardOptions } from './options.js';
export { RedisLeaderboard } from './redis-leaderboard.js';
