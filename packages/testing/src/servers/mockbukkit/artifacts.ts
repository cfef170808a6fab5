/** A jar in a Maven repository. */
export interface Artifact {
  readonly group: string;
  readonly name: string;
  readonly version: string;
  /** Only PaperMC's repository has it. */
  readonly fromPaper: boolean;
}

function parse(coordinates: string[], fromPaper: boolean): Artifact[] {
  return coordinates.map((text) => {
    const [group = '', name = '', version = ''] = text.split(':');
    return { group, name, version, fromPaper };
  });
}

/** What `BBMC_PAPER_API` stands for. */
export const apiArtifacts = parse(
  ['io.papermc.paper:paper-api:1.21.11-R0.1-SNAPSHOT', 'com.mojang:brigadier:1.3.10'],
  true,
);

const adventure = ['api', 'key', 'text-minimessage', 'text-logger-slf4j'];
const serializers = ['commons', 'gson', 'json', 'legacy', 'plain'];

/** MockBukkit, and what it and the API use while a server runs. */
export const libraryArtifacts = parse(
  [
    'org.mockbukkit.mockbukkit:mockbukkit-v1.21:4.116.3',
    ...adventure.map((name) => `net.kyori:adventure-${name}:4.26.1`),
    ...serializers.map((name) => `net.kyori:adventure-text-serializer-${name}:4.26.1`),
    'net.kyori:adventure-text-serializer-bungeecord:4.4.1',
    'net.kyori:examination-api:1.3.0',
    'net.kyori:examination-string:1.3.0',
    'net.kyori:option:1.1.0',
    'net.md-5:bungeecord-chat:1.21-R0.3',
    'com.google.code.gson:gson:2.11.0',
    'com.google.guava:failureaccess:1.0.2',
    'com.google.guava:guava:33.3.1-jre',
    'it.unimi.dsi:fastutil:8.5.15',
    'org.apache.commons:commons-lang3:3.12.0',
    'org.apache.logging.log4j:log4j-api:2.24.1',
    'org.codehaus.plexus:plexus-utils:3.5.1',
    'org.jetbrains:annotations:26.0.2',
    'org.joml:joml:1.10.8',
    'org.jspecify:jspecify:1.0.0',
    'org.junit.jupiter:junit-jupiter-api:6.0.3',
    'org.junit.platform:junit-platform-commons:6.0.3',
    'org.opentest4j:opentest4j:1.3.0',
    'org.slf4j:slf4j-api:2.0.16',
    'org.slf4j:slf4j-jdk14:2.0.16',
    'org.yaml:snakeyaml:2.2',
  ],
  false,
);

/** The artifact's folder in any Maven repository, local or remote. */
export function folderOf({ group, name, version }: Artifact): string {
  return `${group.replaceAll('.', '/')}/${name}/${version}`;
}

export function pathOf(artifact: Artifact): string {
  return `${folderOf(artifact)}/${artifact.name}-${artifact.version}.jar`;
}
