import { IntList } from '../../packed/int-list';
import { NameTable } from '../../packed/names';
import { checkCount } from '../limits';

/** Collects the keys that a reader finds. */
export class Requests {
  readonly keys = new NameTable();
  readonly ids = new IntList();

  /** Amortised O(length). */
  add(key: string): void {
    checkCount('requests', this.ids.length + 1);
    this.ids.push(this.keys.add(key));
  }
}
