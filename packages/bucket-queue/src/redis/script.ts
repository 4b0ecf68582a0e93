import type { LuaScript } from '#common/redis/client.js';

/** Why a scope refused a start. */
export const NO_ROOM = 1;
export const PAUSED = 2;

/*
 * Stored format 1. Each scope, the queue or one key, is one MessagePack string. Times are in microseconds.
 *
 *   pausedUntil
 *   windows: a list of { unit, interval, wantedUntil, buckets }
 *   holders: by the id of a queue, { slots, expires, call, lost, charged, ticket }
 *
 * A window has a bucket for each hundredth of its interval in which something started: the time of the last
 * such start, then their sum. So its size does not depend on the rate, and a start is counted for at most a
 * hundredth too long. Every start counts in every window, also in those that only other queues asked for.
 *
 * `charged` is what a holder's last call granted, and is taken back if that call's reply never arrived.
 * `ticket` is a refused queue's place in line. Others leave room for it.
 */
const WINDOWS = `
local BUCKETS = 100

local function bucketOf(window, time)
  return math.floor(time * BUCKETS / window.interval)
end

local function charge(window, time, amount)
  local buckets, last = window.buckets, #window.buckets
  if last > 0 and bucketOf(window, buckets[last - 1]) >= bucketOf(window, time) then
    buckets[last - 1], buckets[last] = max(buckets[last - 1], time), buckets[last] + amount
  else
    buckets[last + 1], buckets[last + 2] = time, amount
  end
end

local function refund(window, time, amount)
  local buckets, wanted = window.buckets, bucketOf(window, time)
  for at = #buckets - 1, 1, -2 do
    if bucketOf(window, buckets[at]) == wanted then
      buckets[at + 1] = max(buckets[at + 1] - amount, 0)
      return
    end
  end
end

local function change(state, unit, time, amount)
  for at = 1, #state.windows do
    local window = state.windows[at]
    if window.unit == unit and amount > 0 then charge(window, time, amount) end
    if window.unit == unit and amount < 0 then refund(window, time, -amount) end
  end
end

local function expire(window)
  local buckets, kept = window.buckets, {}
  if #buckets == 0 or buckets[1] + window.interval > now then return end
  for at = 1, #buckets, 2 do
    if buckets[at] + window.interval > now then
      kept[#kept + 1] = buckets[at]
      kept[#kept + 1] = buckets[at + 1]
    end
  end
  window.buckets = kept
end

-- A new window starts with what the longest one of its unit remembers.
local function windowOf(state, unit, interval)
  local longest
  for at = 1, #state.windows do
    local window = state.windows[at]
    if window.unit == unit then
      if window.interval == interval then return window end
      if not longest or window.interval > longest.interval then longest = window end
    end
  end
  local window = { unit = unit, interval = interval, wantedUntil = 0, buckets = {} }
  local known = longest and longest.buckets or {}
  for at = 1, #known, 2 do charge(window, known[at], known[at + 1]) end
  expire(window)
  state.windows[#state.windows + 1] = window
  return window
end

-- The time until this much of what the window counts has left it.
local function waitFor(window, excess)
  local buckets = window.buckets
  for at = 1, #buckets, 2 do
    excess = excess - buckets[at + 1]
    if excess <= 0 then return buckets[at] + window.interval - now end
  end
  return window.interval
end
`;

/** Reads a scope, and applies the caller's report of it. The fields of a report are those of `Account`. */
const SCOPES = `
local function load(packed)
  local state = packed and cmsgpack.unpack(packed) or { pausedUntil = 0, windows = {}, holders = {} }
  for at = #state.windows, 1, -1 do
    if state.windows[at].wantedUntil <= now then table.remove(state.windows, at)
    else expire(state.windows[at]) end
  end
  for id, holder in pairs(state.holders) do
    if holder.ticket and holder.ticket.expires <= now then holder.ticket = nil end
    if holder.expires <= now then state.holders[id] = nil end
  end
  return state
end

local function open(state, report)
  local plan, slots, doubtFrom, pause, changes = request.plans[report[1]], unpack(report, 2, 5)
  local own = state.holders[request.id] or { slots = 0, call = 0, expires = 0 }
  local scope = {
    state = state, own = own, rates = {}, tickets = NONE, granted = {}, hasChanges = changes ~= nil,
    plan = plan.name, room = plan.concurrency or math.huge, refusal = 0, wait = 0,
  }
  state.holders[request.id] = own
  if pause then state.pausedUntil = max(state.pausedUntil, now + pause) end

  for at = 1, #plan.rates do
    local rate = plan.rates[at]
    local window = windowOf(state, rate.unit, rate.interval)
    window.wantedUntil = now + max(window.interval, request.lease)
    scope.rates[at] = { window = window, count = rate.count, spent = 0 }
  end
  local isInDoubt = own.call >= doubtFrom
  if isInDoubt and own.charged then
    for unit, amount in pairs(own.charged.cost) do change(state, unit, own.charged.time, -amount) end
  end
  for _, one in ipairs(changes or NONE) do
    if one[1] > own.call then change(state, one[2], one[3] > 0 and one[3] or now, one[4]) end
  end
  for at = 1, #scope.rates do
    local rate = scope.rates[at]
    local buckets = rate.window.buckets
    for at = 2, #buckets, 2 do rate.spent = rate.spent + buckets[at] end
  end

  for _, holder in pairs(state.holders) do
    if holder ~= own then
      scope.room = scope.room - holder.slots
      if holder.ticket then scope.tickets = { holder.ticket, unpack(scope.tickets) } end
    end
  end
  -- Slots whose lease is missing are taken again. They count even if they no longer fit, since they run.
  local lost = max(slots - max(own.slots, scope.room, 0), isInDoubt and own.lost or 0)
  own.slots, own.call, own.expires = slots, request.call, now + request.lease
  own.lost, own.charged = lost > 0 and lost or nil, nil
  return scope
end

local function save(key, scope, remembersCall)
  local state, own = scope.state, scope.own
  if next(scope.granted) then
    for unit, amount in pairs(scope.granted) do change(state, unit, now, amount) end
    own.charged = { time = now, cost = scope.granted }
  end
  if not (own.slots > 0 or own.ticket or scope.hasChanges or remembersCall) then
    state.holders[request.id] = nil
  end
  local expires = state.pausedUntil
  for _, holder in pairs(state.holders) do expires = max(expires, holder.expires) end
  for at = 1, #state.windows do
    local window = state.windows[at]
    local last = window.buckets[#window.buckets - 1]
    if last then expires = max(expires, last + window.interval) end
  end
  if expires <= now then return redis.call('DEL', key) end
  redis.call('SET', key, cmsgpack.pack(state), 'PX', string.format('%d', (expires - now) / 1000 + 1))
end
`;

/** Grants starts in order. Once a scope has refused one, it refuses the rest, so that none is passed. */
const STARTS = `
local PATIENCE = 1000000

local function isAhead(ticket, scope)
  return not scope.own.ticket or ticket.since < scope.own.ticket.since
end

-- A retry that has its slot keeps nothing for a ticket, which may be waiting for that very slot.
local function mustKeepRoom(ticket, scope, slots)
  return ticket.plan == scope.plan and slots >= ticket.slots and isAhead(ticket, scope)
end

-- Room under our limits may be none under another queue's. So once that has waited for long, all gives way.
local function mustGiveWay(ticket, scope, slots)
  local isOverdue = now - ticket.since > PATIENCE and ticket.wait <= PATIENCE
  return ticket.plan ~= scope.plan and slots > 0 and isOverdue and isAhead(ticket, scope)
end

local function allows(scope, slots, cost)
  if scope.refusal > 0 then return false end
  if scope.state.pausedUntil > now then
    scope.refusal, scope.wait = ${PAUSED}, scope.state.pausedUntil - now
    return false
  end
  local room, fits = scope.room - scope.own.slots, not scope.own.lost
  for place = 1, #scope.tickets do
    local ticket = scope.tickets[place]
    if mustKeepRoom(ticket, scope, slots) then room = room - ticket.slots end
    if mustGiveWay(ticket, scope, slots) then fits = false end
  end
  if slots > 0 and room < slots then fits = false end
  for at = 1, #scope.rates do
    local rate = scope.rates[at]
    local unit = rate.window.unit
    local amount = cost[unit] or 0
    if amount > 0 then
      -- The allowance lets twenty costs of 0.05 fit a count of 1.
      local excess = rate.spent + (scope.granted[unit] or 0) + amount - rate.count * (1 + 1e-12)
      if excess > 0 then scope.wait = max(scope.wait, waitFor(rate.window, excess)) end
      local share = rate.count / (#scope.tickets + 1)
      for place = 1, #scope.tickets do
        local ticket = scope.tickets[place]
        if mustKeepRoom(ticket, scope, slots) then
          excess = excess + max(ticket.first[unit] or 0, math.min(ticket.all[unit] or 0, share))
        end
      end
      if excess > 0 then fits = false end
    end
  end
  if fits then return true end
  scope.refusal = ${NO_ROOM}
  local since = scope.own.ticket and scope.own.ticket.since or now
  scope.own.ticket = {
    since = since, expires = now + request.patience, plan = scope.plan, wait = scope.wait,
    slots = slots, first = cost, all = {},
  }
  return false
end

local function add(sums, cost)
  for unit, amount in pairs(cost) do sums[unit] = (sums[unit] or 0) + amount end
end

local function take(scope, slots, cost)
  scope.own.slots, scope.own.ticket = scope.own.slots + slots, nil
  add(scope.granted, cost)
end

local function start(queue, key, keySlots, cost)
  local refuser = key and not allows(key, keySlots, cost) and key or not allows(queue, 1, cost) and queue
  if not refuser then
    take(queue, 1, cost)
    if key then take(key, keySlots, cost) end
    return 1
  end
  if refuser.refusal == ${NO_ROOM} then add(refuser.own.ticket.all, cost) end
  -- A task that waits for the queue keeps its place in its key.
  if key and key.own.ticket then key.own.ticket.expires = now + request.patience end
  return 0
end
`;

/**
 * Takes the queue's Redis key, then those of some of its keys, and a request in JSON. Gives the time, three
 * numbers for each scope (slots lost, refusal, milliseconds to wait), and 1 or 0 for each start.
 */
export const SYNC: LuaScript = {
  sha1: 'cd33a38e0bcc6a99f2856d0fb6c15360a9afcbca',
  source: `
local request = cjson.decode(ARGV[1])
local clock = redis.call('TIME')
local now = clock[1] * 1000000 + clock[2]
local max, NONE = math.max, {}
${WINDOWS}${SCOPES}${STARTS}
local scopes = {}
for at, packed in ipairs(redis.call('MGET', unpack(KEYS))) do
  local state = load(packed)
  local own = state.holders[request.id]
  -- A call that was given up can arrive after a later one.
  if own and own.call > request.call then return {} end
  scopes[at] = open(state, request.scopes[at])
end

local reply, queue, asks = { now }, scopes[1], request.asks
local answers = {}
for at = 1, #asks, 3 do
  local key = asks[at] > 1 and scopes[asks[at]] or nil
  answers[#answers + 1] = start(queue, key, asks[at + 1], request.costs[asks[at + 2]])
end
-- Two queues that each kept a place for what the other waits for would never start.
if #asks > 0 and queue.refusal == 0 then queue.own.ticket = nil end

for at, scope in ipairs(scopes) do
  save(KEYS[at], scope, at == 1 and request.hasStrays)
  reply[#reply + 1] = scope.own.lost or 0
  reply[#reply + 1] = scope.refusal
  reply[#reply + 1] = math.ceil(scope.wait / 1000)
end
for _, answer in ipairs(answers) do reply[#reply + 1] = answer end
return reply
`,
};
