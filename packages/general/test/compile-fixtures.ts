import { rmSync } from 'node:fs';
import { compileJava } from '@bbmc/build/jdk';

export default function compileFixtures() {
  compileJava({ sources: ['test/fixtures'], out: '.cache/fixtures', lint: 'deprecation,unchecked' });
  // Optional.java names this class, so that it can be missing at run time.
  rmSync('.cache/fixtures/fixtures/Optional$Absent.class');
}
