import { runServer } from '@bbmc/host';

await runServer(JSON.parse(process.argv[2] as string));
