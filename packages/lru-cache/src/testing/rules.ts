import assert from 'node:assert/strict';

/**
 * Checks the three rules of loading from what a user can see: the values that went in, came out and
 * were reported. It does not know how the cache keeps them.
 */
export class Rules {
  /** Stored or loaded, and neither reported nor handed over. */
  owed = new Set();
  reported = new Set();
  received = new Set();
  /** Counts the writes, removals and refreshes, and notes the last one of each key. */
  turn = 0;
  lastWrite = new Map();
  lastClear = 0;
  /** Each invalidation so far: its turn, and whether it covers a value that a call with these tags gets. */
  invalidations = [];

  take(value) {
    this.owed.add(value);
  }

  report(value) {
    assert.ok(this.owed.delete(value), 'Reported twice, or after a caller had been given it');
    this.reported.add(value);
  }

  /** A call that begins now is given this value of the cache's. */
  checkServed(value) {
    assert.ok(!this.reported.has(value), 'Served a value that had been reported');
  }

  /** A call has resolved to this value. */
  receive(value) {
    this.received.add(value);
  }

  /** Tells whether a loaded value that was not stored has found its owner. */
  settleUnstored(value) {
    if (!this.received.has(value)) return this.reported.has(value);
    assert.ok(this.owed.delete(value), 'Reported a value that was handed to a caller');
    return true;
  }

  checkHeld(count) {
    assert.equal(this.owed.size, count, 'A value is neither held, reported nor handed over');
  }

  write(key) {
    this.lastWrite.set(key, ++this.turn);
  }

  clear() {
    this.lastClear = ++this.turn;
  }

  invalidate(covers) {
    this.invalidations.push({ turn: ++this.turn, covers });
  }

  /** A call that began at `callTurn` has received this value, whose `readTurn` says when it was read. */
  checkFresh(key, value, tags, callTurn) {
    const { invalidations } = this;
    for (let at = invalidations.length - 1; invalidations[at]?.turn > value.readTurn; at--) {
      const { turn, covers } = invalidations[at];
      assert.ok(
        turn > callTurn || !covers(key, value, tags),
        'A call received an invalidated value',
      );
    }
  }

  /** A load that began at this turn has given a new value. */
  checkStored(cache, key, value, turn) {
    if (turn >= Math.max(this.lastWrite.get(key) ?? 0, this.lastClear)) return;
    assert.ok(!cache.values().includes(value), 'A load stored its value after a later write');
  }
}
