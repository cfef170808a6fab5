// The plugin that `bbmc eval` runs in when it is given no other. It is named after this file, and loaded on first use.
import { definePlugin } from '@bbmc/bukkit';

export default definePlugin(() => {});
