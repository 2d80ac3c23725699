/** A request that cannot be met, worded for the user. Any other error that reaches the session is a fault of ours. */
export class Refusal extends Error {}
