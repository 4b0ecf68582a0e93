import type { Task } from './task.js';

/** The tasks that wait at one level, linked through their own fields, which spares each a node. */
export class TaskLine {
  size = 0;
  first: Task | undefined = undefined;
  #last: Task | undefined = undefined;

  append(task: Task): void {
    task.previous = this.#last;
    if (this.#last) this.#last.next = task;
    else this.first = task;
    this.#last = task;
    this.size++;
  }

  /** The task must be in this line. */
  remove(task: Task): void {
    const { previous, next } = task;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    task.previous = undefined;
    task.next = undefined;
    this.size--;
  }
}
