#!/usr/bin/env node
import '../dist/binaries/zig-gyp.js';
