export { EmptyStructureError } from '#common/empty-structure-error.js';
export { Deque, type DequeOptions } from './deque.js';
export { DoublyLinkedList } from './doubly-linked-list.js';
export { IndexOutOfBoundsError } from './errors.js';
export { IndexList } from './index-list.js';
export type { ListNode } from './list-node.js';
