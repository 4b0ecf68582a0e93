export type { RedisClient } from '#common/redis/client.js';
export { redisLimits, type RedisLimitsOptions } from './redis-limits.js';
export type { SharedLimits } from '../task-queue/types.js';
