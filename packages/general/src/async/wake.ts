import { operation, operationAs } from '../frame/call.js';
import { Mode } from '../frame/layout.js';
import { settleFinishedStages } from './stages.js';

/** Runs on the event loop when a Java thread has finished a stage, or wants in while this thread has the turn. */
export function onWake(): void {
  if (operation('shouldYield')) operationAs(Mode.RELEASING | Mode.YIELD, 'yield');
  settleFinishedStages();
}
