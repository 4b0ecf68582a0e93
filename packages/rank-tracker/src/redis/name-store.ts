import { scriptedWrites, type BoardStore, type Send, type StoreSettings } from './board-store.js';
import { toName } from './layout.js';
import { expireKeys, NEVER_EXPIRE, writeScripts } from './write-scripts.js';

const INCREMENT = `
local function increment(member, by) return redis.pcall('ZINCRBY', KEYS[1], by, member) end`;

const SCORE_AND_STORE = `
local function scoreOf(member) return redis.call('ZSCORE', KEYS[1], member) end
local function store(member, score) redis.call('ZADD', KEYS[1], score, member) end`;

const EXPIRING = /* @__PURE__ */ writeScripts(INCREMENT + SCORE_AND_STORE + expireKeys(1), true);
/** Only its increment with an id is used. The other writes are single commands. */
const LASTING = /* @__PURE__ */ writeScripts(INCREMENT + NEVER_EXPIRE, false);

/** A board of layout 1, which breaks ties by name. */
export function openNameStore(settings: StoreSettings): BoardStore {
  const { set, slot, expireAt } = settings;
  const send = ((source, args, idSuffix) =>
    slot.run(source, idSuffix === undefined ? [] : [idSuffix], args)) as Send;
  const writes = scriptedWrites(expireAt === undefined ? LASTING : EXPIRING, send, settings);
  return {
    ...set,
    ...(expireAt === undefined ? { incrementOnce: writes.incrementOnce } : writes),
    read: (script, args) => set.run(script, args),
    nameOf: (stored) => toName(stored as string),
  };
}
