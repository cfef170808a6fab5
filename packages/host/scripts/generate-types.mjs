// Writes generated/: the declarations of the host's own Java classes, against which src/ is checked.
import { fileURLToPath } from 'node:url';
import { generateTypes } from '@bbmc/bindgen';
import { runtimeJar } from '@bbmc/native/internal';

generateTypes({
  inputs: ['dist/java/host.jar', 'dist/java/door.jar'],
  out: 'generated',
  classpath: [runtimeJar],
  libraries: [fileURLToPath(import.meta.resolve('@bbmc/java/internal/library.json'))],
});
