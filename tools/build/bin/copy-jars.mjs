#!/usr/bin/env node
// Fills a folder with Maven artifacts and their dependencies, named without their versions:
// `bbmc-copy-jars FOLDER group:artifact:version...`
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { mavenJars } from '../src/maven.mjs';

const [folder = '', ...coordinates] = process.argv.slice(2);
const jars = mavenJars(coordinates);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const jar of jars) copyFileSync(jar, join(folder, basename(jar).replace(/-\d.*\.jar$/, '.jar')));
