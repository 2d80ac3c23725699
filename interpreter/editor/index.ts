// What an editor asks about Java source while it is being typed.
export type { EditedProject, Position } from './analysis';
export { completionsAt, expressionCompletionsAt } from './completions';
export { describeAt, type Description } from './descriptions';
export { signaturesAt, type SignatureHelp } from './signatures';
