// The duties of `ResourceCB` and `RRB`. Waiting requests may be granted in any order.
import type { Rule } from '../../report/finding';

export const RESOURCE_RULES = {
  books: {
    id: 'resource-books',
    severity: 'error',
    duty: 'What is allocated to each thread, and what is available, follows every grant, release and kill.',
    hint: 'Instances only move between a thread and the pool, so both sides change by the same amount. A thread may already hold some, and may give back only part.',
  },
  acquireResult: {
    id: 'resource-acquire-result',
    severity: 'error',
    duty: 'do_acquire grants or suspends a request and returns it, or returns null if it could never be granted: it exceeds the total or, under avoidance, the claim.',
    hint: 'What the thread holds already counts towards what it would have. And a request that has to wait is returned too.',
  },
  suspend: {
    id: 'resource-suspend',
    severity: 'error',
    duty: 'A request that is not granted has the status Suspended, and its thread is suspended on it, once.',
    hint: 'The request is the event that the thread waits for.',
  },
  grantImpossible: {
    id: 'resource-grant-impossible',
    severity: 'error',
    duty: "A request is granted once, to a live thread, and only if enough instances are free and it stays within the thread's claim.",
    hint: 'When a request is granted, or its thread is killed, does it leave the place where you keep the waiting ones?',
  },
  grantUnsafe: {
    id: 'resource-grant-unsafe',
    severity: 'error',
    duty: 'Under avoidance, a request is granted only if every thread could still reach its maximum claim.',
    hint: 'Free instances are not enough. Pretend to grant it, and look for an order in which all could finish. That goes for waiting requests too.',
  },
  grantState: {
    id: 'resource-grant-state',
    severity: 'error',
    duty: 'do_grant marks the request Granted and notifies it.',
    hint: 'If the thread had to wait, nothing else will wake it.',
  },
  needlessWait: {
    id: 'resource-needless-wait',
    severity: 'error',
    duty: 'A new request that can be granted is granted at once.',
    hint: 'A request may take the very last instances. Under avoidance, what a thread still needs is its claim less what it holds.',
  },
  overdue: {
    id: 'resource-overdue',
    severity: 'warning',
    duty: 'After a release or a kill, no request that can be granted is left waiting.',
    hint: 'One release may be enough for several requests, and under avoidance even for one that asks for another resource.',
  },
  detection: {
    id: 'resource-detection',
    severity: 'error',
    duty: 'do_deadlockDetection returns the threads that were deadlocked when it was called, or null if none was.',
    hint: 'A thread that waits is not yet deadlocked: let those that can finish give back what they hold, and see who is left that holds something. Report them as they were before any kill.',
  },
  wrongKill: {
    id: 'resource-wrong-kill',
    severity: 'error',
    duty: 'Only a deadlocked thread is killed.',
    hint: 'A thread that holds nothing is no part of a deadlock, however long it waits, and its death frees nothing.',
  },
  needlessKill: {
    id: 'resource-needless-kill',
    severity: 'warning',
    duty: 'No thread is killed once its deadlock is broken.',
    hint: 'Each kill frees instances, and may be enough to end the deadlock.',
  },
  deadlockLeft: {
    id: 'resource-deadlock-left',
    severity: 'error',
    duty: 'No deadlock is left when do_deadlockDetection returns.',
    hint: 'One kill may not be enough, and there may be more than one deadlock.',
  },
} as const satisfies Record<string, Rule>;
