/*
 * Tasks with the same needs form a lane. A lane that does not fit waits in the list of the resource that it
 * lacks most, and claims it unless a lane ahead of it has. While the tasks that were running at the time of a
 * claim keep the lane waiting anyway, later tasks may use what is idle. After that its claims are saved up.
 * Until then, the first lane that could run in the meantime has its amount saved up, as the runner-up.
 *
 * A claim never holds back a lane that is ahead of its owner. So the first lane of all is held back only by
 * running tasks, and claims cannot deadlock.
 */
import { PriorityQueue } from '@ordkit/priority-queue';
import type { Comparator } from '#common/comparing.js';
import type { Line } from '../../order/line.js';
import { Lane, type Need, type Ticket } from './lane.js';
import type { Resource } from './resource.js';

/**
 * Each task that becomes ready or ends pays for this many tries in vain. Without a bound, every idle lock
 * would send all its waiting lanes to their other locks and back, which takes quadratic time.
 */
const TRIES_PER_EVENT = 4;

/** The line of a run that has resources: the next task is the first whose needs are free. */
export class ResourceLine implements Line {
  readonly #order: Comparator<number>;
  readonly #byPlace: { comparator: Comparator<Ticket> };
  readonly #lanesByNeeds = new Map<string, Lane>();
  readonly #laneOf: Lane[] = [];
  readonly #startNumbers: number[] = [];
  /** The lanes that are to be tried: the new ones, and those that were woken. */
  readonly #untried: PriorityQueue<Ticket>;
  /** The resources whose lists have yet to be tried further, in the order in which tries ran out. */
  readonly #postponed = new Set<Resource>();
  #triesLeft = 0;
  #startCount = 0;
  #running = 0;

  constructor(order?: Comparator<number>) {
    this.#order = order ? (a, b) => order(a, b) || a - b : (a, b) => a - b;
    this.#byPlace = { comparator: (a, b) => this.#order(a.place, b.place) };
    this.#untried = new PriorityQueue(this.#byPlace);
  }

  /** Must be called for a task before it becomes ready. */
  setNeeds(place: number, needs: Need[]): void {
    const key = needs.map(({ resource, amount }) => `${resource.id}:${amount}`).join();
    if (!this.#lanesByNeeds.has(key)) this.#lanesByNeeds.set(key, new Lane(needs, this.#order));
    this.#laneOf[place] = this.#lanesByNeeds.get(key)!;
    for (const { resource, amount } of needs)
      resource.leastNeed = Math.min(resource.leastNeed, amount);
  }

  add(place: number): void {
    this.#triesLeft += TRIES_PER_EVENT;
    this.#laneOf[place].tasks.enqueue(place);
    this.recheck(place);
  }

  /** Trying the lane drops a task that is no longer ready, and the claims that were made for it. */
  recheck(place: number): void {
    const lane = this.#laneOf[place];
    if (!lane.tasks.isEmpty() && lane.tasks.peek() === place) this.#retry(lane);
  }

  /** The task that it returns holds its resources until `release`. */
  next(confirm: (place: number) => boolean): number | undefined {
    while (this.#untried.size > 0 || this.#resume()) {
      const ticket = this.#untried.dequeue();
      const { lane, place, wokenBy } = ticket;
      const isCurrent = lane.ticket === ticket;
      const isReady = isCurrent && confirm(place);
      const starts = isReady && lane.needs.every((need) => lacking(lane, need) <= 0);
      if (starts) this.#start(lane, place);
      else if (isReady) this.#wait(ticket);
      if (isCurrent && (starts || !isReady)) this.#removeFirst(lane);
      if (wokenBy && (starts || --this.#triesLeft > 0)) this.#wakeNext(wokenBy);
      else if (wokenBy) this.#postponed.add(wokenBy);
      if (starts) return place;
    }
    return undefined;
  }

  /** Frees the resources of a task that has ended. */
  release(place: number): void {
    this.#running--;
    this.#triesLeft += TRIES_PER_EVENT;
    const { needs } = this.#laneOf[place];
    for (const { resource, amount } of needs) resource.giveBack(amount, this.#startNumbers[place]);
    for (const { resource } of needs) this.#wake(resource);
  }

  #retry(lane: Lane): void {
    this.#untried.enqueue((lane.ticket = { lane, place: lane.tasks.peek(), wokenBy: undefined }));
  }

  /** More of the resource may be had, so its whole list is worth trying again. */
  #wake(resource: Resource): void {
    if (resource.tried.length > 0) {
      resource.waiting ??= new PriorityQueue(this.#byPlace);
      while (resource.tried.length > 0) resource.waiting.enqueue(resource.tried.pop()!);
    }
    this.#wakeNext(resource);
  }

  #wakeNext(resource: Resource): void {
    const { waiting } = resource;
    while (waiting?.size && waiting.peek().lane.ticket !== waiting.peek()) waiting.dequeue();
    if (!waiting?.size || !resource.hasUseFor(waiting.peek().lane)) return;
    waiting.peek().wokenBy = resource;
    this.#untried.enqueue(waiting.dequeue());
  }

  /** Returns whether there is now a lane to try. With nothing running, no more tries would ever come. */
  #resume(): boolean {
    for (const resource of this.#postponed) {
      if (this.#triesLeft <= 0 && this.#running > 0) break;
      this.#postponed.delete(resource);
      this.#wakeNext(resource);
      if (this.#untried.size > 0) return true;
    }
    return false;
  }

  #wait(ticket: Ticket): void {
    const { lane } = ticket;
    const shortages = lane.needs.filter((need) => lacking(lane, need) > 0);
    const claimedAhead = shortages.filter(({ resource }) => resource.isClaimedAheadOf(lane));
    const { resource, amount } = worst(lane, claimedAhead.length > 0 ? claimedAhead : shortages);
    const isRunnerUp =
      claimedAhead.length === shortages.length &&
      shortages.every((need) => need.resource.admitsRunnerUp(lane, need.amount));
    if (isRunnerUp)
      for (const need of shortages) need.resource.runnerUp = { lane, amount: need.amount };
    else this.#stepDown(lane);
    if (claimedAhead.length > 0) {
      this.#dropClaims(lane);
    } else if (resource.claim?.lane !== lane) {
      const saved = lane.blockedClaims === 0 ? [...lane.claimed] : [];
      const loser = resource.claim?.lane;
      if (loser) this.#dropClaims(loser);
      resource.claimFor(lane, amount, this.#startCount);
      // While older tasks block the new claim, the lane's other resources are no longer saved up.
      for (const other of saved) this.#wake(other);
    }
    ticket.wokenBy = undefined;
    resource.tried.push(ticket);
  }

  #stepDown(lane: Lane): void {
    for (const { resource } of lane.needs) {
      if (resource.runnerUp?.lane !== lane) continue;
      resource.runnerUp = undefined;
      this.#wake(resource);
    }
  }

  #dropClaims(lane: Lane): void {
    lane.blockedClaims = 0;
    while (lane.claimed.length > 0) {
      const resource = lane.claimed.pop()!;
      resource.claim = undefined;
      this.#wake(resource);
    }
  }

  #start(lane: Lane, place: number): void {
    for (const { resource, amount } of lane.needs) resource.take(amount);
    this.#startNumbers[place] = this.#startCount++;
    this.#running++;
  }

  /** The lane's next task inherits no claim. */
  #removeFirst(lane: Lane): void {
    this.#stepDown(lane);
    this.#dropClaims(lane);
    lane.tasks.dequeue();
    lane.ticket = undefined;
    if (!lane.tasks.isEmpty()) this.#retry(lane);
  }
}

/** The share of a resource's limit that the lane lacks. It is above 0 if the lane is short. */
function lacking(lane: Lane, { resource, amount }: Need): number {
  return (amount - resource.availableTo(lane)) / resource.limit;
}

/** The shortage that is likely to last longest, so that the lane is seldom woken in vain. */
function worst(lane: Lane, shortages: Need[]): Need {
  return shortages.reduce((a, b) => (lacking(lane, b) > lacking(lane, a) ? b : a));
}
