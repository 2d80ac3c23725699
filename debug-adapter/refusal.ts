/** A request that cannot be met, worded for the user. Any other error that reaches the session is a fault of ours. */
export class Refusal extends Error {}

/** The user has already been told why in a better place, so the editor need not put up a dialog. */
export class QuietRefusal extends Refusal {}
