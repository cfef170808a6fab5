// Each marked line is a mistake in a call to the host's Java, which the type check must refuse.
import { implement } from '@bbmc/general';
import { type AllMethodsOf, door, type Guest, hostClass, type Supervisor } from '../src/java-side.js';

declare const guest: Guest;

// @ts-expect-error no such class
hostClass('bbmc.host.server.Signal');
// @ts-expect-error no such method
hostClass('bbmc.host.server.Signals').dumpThreads();
// @ts-expect-error the exit code is a number
door().host.stop('1');
// @ts-expect-error an argument is missing
door().host.exited(1);
// @ts-expect-error no such phase
guest.reach('STARTED');
// @ts-expect-error no such level
guest.log('ERROR', '');
// @ts-expect-error a Worker's id is a number
implement('bbmc.host.plugins.Supervisor', { terminate: (worker: string) => worker });
// @ts-expect-error the other methods are missing
({ terminate() {} }) satisfies AllMethodsOf<Supervisor>;
