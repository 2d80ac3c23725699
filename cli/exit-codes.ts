import { EXIT_CODES, type Verdict } from '../simulator/report/report';

export { EXIT_CODES };

export function gravestExitCode(verdicts: readonly Verdict[]): number {
  return verdicts.reduce((gravest, verdict) => Math.max(gravest, EXIT_CODES[verdict]), EXIT_CODES.clean);
}
