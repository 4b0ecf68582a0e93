export type { RankedEntry, ScoreEntry, ScoreOrder } from '../ranking.js';
export type { RedisLeaderboardClient } from './clients.js';
export { RedisLeaderboard, type RedisLeaderboardOptions } from './redis-leaderboard.js';
