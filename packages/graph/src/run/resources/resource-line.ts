/*
 * Tasks with the same needs form a lane. A lane that does not fit waits in the list of one resource
 * that it lacks. A resource that changes wakes one lane, and the next once that one has been tried.
 *
 * A lane claims the resource that it lacks most. But if a lane ahead of it has claimed something that
 * it lacks, it is queuing and holds no claim. While the tasks that were running when a claim was made
 * keep the lane waiting anyway, later tasks may use what is idle. After that its claims are saved up.
 *
 * A claim never holds back a lane that is ahead of its owner. So the first lane of all is held back
 * only by running tasks, and claims cannot deadlock.
 *
 * Claims protect a lane only from those behind it, so a lane that is overtaken too often is promoted:
 * it moves to the front and claims all that it lacks. Any task that takes something that a waiting
 * lane needs overtakes it, unless the lane fits and has only lost a lock on priority. Each resource
 * counts for one lane at a time, so that a start costs the same however many lanes wait.
 */
import type { Comparator } from '#common/comparing.js';
import type { Line } from '../../order/line.js';
import { Lane, type Need } from './lane.js';
import type { Resource } from './resource.js';
import type { Rota } from './rota.js';
import { WaitList } from './wait-list.js';

/**
 * A lane moves to the front once this many tasks have overtaken it.
 * It is a policy, not a measurement: priorities decide short waits, and no wait is endless.
 */
const MOST_OVERTAKES = 16;

/** The line of a run that has resources: the next task is the first whose needs are free. */
export class ResourceLine implements Line {
  readonly #order: Comparator<number>;
  readonly #lanesByNeeds = new Map<string, Lane>();
  readonly #laneOf: Lane[] = [];
  readonly #startNumbers: number[] = [];
  /** The lanes that are to be tried: the new ones, and those that were woken. */
  readonly #untried = new WaitList();
  /** The resources whose lists may hold a lane that is worth trying again. */
  readonly #changed = new Set<Resource>();
  #startCount = 0;
  #promotionCount = 0;

  constructor(order?: Comparator<number>) {
    this.#order = order ? (a, b) => order(a, b) || a - b : (a, b) => a - b;
  }

  /** Must be called for a task before it becomes ready. */
  setNeeds(place: number, needs: Need[]): void {
    const key = needs.map(({ resource, amount }) => `${resource.id}:${amount}`).join();
    let lane = this.#lanesByNeeds.get(key);
    if (!lane) {
      lane = new Lane(this.#lanesByNeeds.size, needs, this.#order);
      this.#lanesByNeeds.set(key, lane);
    }
    this.#laneOf[place] = lane;
  }

  add(place: number): void {
    const lane = this.#laneOf[place];
    const isFirst = lane.tasks.isEmpty() || this.#order(place, lane.tasks.peek()) < 0;
    if (isFirst) lane.leaveList();
    lane.tasks.enqueue(place);
    if (isFirst) lane.enter(this.#untried, 0);
  }

  /** Trying the lane drops the task, and the claims that were made for it. */
  recheck(place: number): void {
    const lane = this.#laneOf[place];
    if (!lane.tasks.isEmpty() && lane.tasks.peek() === place) lane.enter(this.#untried, 0);
  }

  /** The task that it returns holds its resources until `release`. */
  next(confirm: (place: number) => boolean): number | undefined {
    for (let lane = this.#nextToTry(); lane; lane = this.#nextToTry()) {
      const place = lane.tasks.peek();
      if (!confirm(place)) {
        this.#removeFirst(lane);
        continue;
      }
      const shortages = lane.needs.filter((need) => lacking(lane, need) > 0);
      if (shortages.length === 0) {
        this.#start(lane, place);
        return place;
      }
      this.#wait(lane, shortages);
    }
    return undefined;
  }

  /** Frees the resources of a task that has ended. */
  release(place: number): void {
    for (const { resource, amount } of this.#laneOf[place].needs) {
      resource.giveBack(amount, this.#startNumbers[place]);
      this.#changed.add(resource);
    }
  }

  /** Takes the first lane that is worth trying out of its list. */
  #nextToTry(): Lane | undefined {
    for (const resource of this.#changed) {
      const woken = resource.nextToWake();
      if (!woken) continue;
      woken.enter(this.#untried, 0);
      woken.wokenBy = resource;
    }
    this.#changed.clear();
    const lane = this.#untried.first;
    if (!lane) return undefined;
    lane.leaveList();
    if (lane.wokenBy) this.#changed.add(lane.wokenBy);
    lane.wokenBy = undefined;
    return lane;
  }

  #wait(lane: Lane, shortages: Need[]): void {
    if (!lane.hasWaited) for (const { resource } of lane.needs) resource.watched.add(lane);
    lane.hasWaited = true;
    const claimedAhead = shortages.filter(({ resource }) => resource.isClaimedAheadOf(lane));
    const need = worst(lane, claimedAhead.length > 0 ? claimedAhead : shortages);
    if (claimedAhead.length > 0) this.#dropClaims(lane);
    else this.#claim(lane, lane.isPromoted ? shortages : [need]);
    lane.enter(need.resource.waiting, need.amount);
  }

  #claim(lane: Lane, shortages: Need[]): void {
    const wasSaving = lane.blockedClaims === 0;
    for (const { resource, amount } of shortages) {
      if (resource.claim?.lane === lane) continue;
      if (resource.claim) this.#dropClaims(resource.claim.lane);
      resource.claimFor(lane, amount, this.#startCount);
    }
    // While older tasks block a new claim, the lane's other resources are no longer saved up.
    if (wasSaving && lane.blockedClaims > 0) {
      for (const resource of lane.claimed) this.#changed.add(resource);
    }
  }

  #dropClaims(lane: Lane): void {
    for (const resource of lane.claimed.splice(0)) {
      resource.claim = undefined;
      this.#changed.add(resource);
    }
    lane.blockedClaims = 0;
  }

  #start(lane: Lane, place: number): void {
    lane.timesOvertaken = 0;
    this.#removeFirst(lane);
    for (const { resource } of lane.needs) this.#countOvertake(resource.watched, lane);
    for (const { resource, amount } of lane.needs) resource.take(amount);
    this.#startNumbers[place] = this.#startCount++;
  }

  /** Must be called before the task that is starting takes anything. */
  #countOvertake(watched: Rota<Lane>, rival: Lane): void {
    while (watched.first && (!watched.first.hasWaited || watched.first.isPromoted)) {
      watched.removeFirst();
    }
    const lane = watched.first;
    if (!lane || lane.lastRival === this.#startCount) return;
    lane.lastRival = this.#startCount;
    if (lane.fits() && lane.needsLockOf(rival)) {
      // It may lose on priority for ever, so it must not keep the others from being watched.
      watched.removeFirst();
      watched.add(lane);
    } else if (++lane.timesOvertaken >= MOST_OVERTAKES) {
      lane.leaveList();
      lane.promotion = this.#promotionCount++;
      lane.enter(this.#untried, 0);
    }
  }

  /** The lane's next task inherits neither the claims nor the turn of the one that is removed. */
  #removeFirst(lane: Lane): void {
    lane.tasks.dequeue();
    lane.hasWaited = false;
    lane.promotion = Infinity;
    this.#dropClaims(lane);
    if (!lane.tasks.isEmpty()) lane.enter(this.#untried, 0);
  }
}

/** The share of a resource's limit that the lane lacks. It is above 0 if the lane is short. */
function lacking(lane: Lane, { resource, amount }: Need): number {
  const available = resource.isClaimedAheadOf(lane) ? resource.spare : resource.free;
  return (amount - available) / resource.limit;
}

/** The shortage that is likely to last longest, so that the lane is seldom woken in vain. */
function worst(lane: Lane, shortages: Need[]): Need {
  return shortages.reduce((a, b) => (lacking(lane, b) > lacking(lane, a) ? b : a));
}
