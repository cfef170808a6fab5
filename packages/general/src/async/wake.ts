import { callMode, countSharers } from '../callbacks/sharing.js';
import { operation, operationAs } from '../frame/call.js';
import { Mode } from '../frame/layout.js';
import { settleFinishedStages } from './stages.js';

/** Runs on the event loop when a Java thread has finished a stage, or wants in while this thread has the lock. */
export function onWake(): void {
  if (operation('hasWaiters')) {
    // A confined callback was called from another thread after all, so from now on every call lets others in.
    if (callMode() === Mode.PLAIN) countSharers(1);
    operationAs(Mode.RELEASING | Mode.YIELD, 'yield');
  }
  settleFinishedStages();
}
