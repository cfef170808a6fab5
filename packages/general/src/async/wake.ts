import * as runtime from '../generated/operations.js';
import { settleFinishedStages } from './stages.js';

/** Runs on the event loop when a Java thread has finished a stage, or wants in while this thread has the turn. */
export function onWake(): void {
  if (runtime.isTurnWanted()) runtime.linger();
  settleFinishedStages();
}
