import type { Environment, Runtime } from '../../interpreter/execution/native';
import type { Bridge } from './bridge';

/** Natives are shared by all runs, and find the bridge of theirs through the environment. */
export interface BridgeEnvironment extends Environment {
  readonly bridge: Bridge;
}

export function bridgeOf(runtime: Runtime): Bridge {
  return (runtime.environment as BridgeEnvironment).bridge;
}
