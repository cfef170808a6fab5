// What mockbukkit asks Maven for. Their POMs name the rest.

export const paperApi = 'io.papermc.paper:paper-api:1.21.11-R0.1-SNAPSHOT';
export const brigadier = 'com.mojang:brigadier:1.3.10';

/** MockBukkit, what sends the API's own logging to the server's log, and what mends a few of its methods. */
export const serverRoots = [
  'org.mockbukkit.mockbukkit:mockbukkit-v1.21:4.116.3',
  'org.slf4j:slf4j-jdk14:2.0.16',
  'org.ow2.asm:asm:9.9.1',
];

/** MockBukkit needs these only inside JUnit tests. On the server they would hide a plugin's own `libraries`. */
export const unused = ['net.bytebuddy:*', 'org.hamcrest:*'];

const adventure = ['minimessage', 'serializer-gson', 'serializer-legacy', 'serializer-plain', 'logger-slf4j'];

/** Stands in for the API's POM where its jar comes without one: its direct dependencies that Maven Central has. */
export const withoutPom = [
  ...adventure.map((name) => `net.kyori:adventure-text-${name}:4.26.1`),
  'com.google.code.gson:gson:2.11.0',
  'com.google.guava:guava:33.3.1-jre',
  'it.unimi.dsi:fastutil:8.5.15',
  'net.md-5:bungeecord-chat:1.21-R0.3',
  'org.apache.logging.log4j:log4j-api:2.24.1',
  'org.apache.maven:maven-resolver-provider:3.9.6',
  'org.joml:joml:1.10.8',
  'org.jspecify:jspecify:1.0.0',
  'org.slf4j:slf4j-api:2.0.16',
  'org.yaml:snakeyaml:2.2',
];
