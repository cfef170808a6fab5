import { superviseAnnotated } from '@bbmc/general/internal';
import type { Event } from '#api';
import { warnOfLateCancel } from '../events/late-cancel.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { ownClass } from '../server/own-classes.js';

/** Gives `@EventHandler` methods what `plugin.on` gives a function: its faults are the plugin's, and not the server's. */
export function containAnnotatedHandlers(life: Lifetime): void {
  superviseAnnotated('org.bukkit.event.EventHandler', (call, [argument], [className = 'event']) => {
    const event = argument as Event;
    const name = className.replace(/.*\./, '');
    // An earlier async handler has had this event's setCancelled watched.
    let isTracked = Object.hasOwn(event ?? {}, 'setCancelled');
    if (isTracked) ownClass('EventRoute').track(event);
    const pending = life.guard(`${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name} handler`, call)();
    if (pending) {
      warnOfLateCancel(life, event);
      isTracked = true;
    }
    if (isTracked) ownClass('EventRoute').untrack(event);
    return pending;
  });
}
