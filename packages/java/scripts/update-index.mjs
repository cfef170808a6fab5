// Rewrites api/jdk.txt from two installed JDKs, 17 and the newest. tools/bindgen/README.md has the command.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addVersion, formatIndex, has, packageOf, readTypes, Sources, selectApi } from '@bbmc/bindgen/internal';
import { installedJdks } from '@bbmc/build/jdk';
import { findJdk } from '@bbmc/native';
import { withNullness } from './jdk-nullness.mjs';

const packages = /^java\.(lang(\.ref)?|time|util(\.(function|stream|concurrent(\.\w+)?|logging|regex|random))?)$/;

/** What Bukkit's signatures use outside those packages, and what it takes to use those in turn. */
const classes = Object.entries({
  'java.awt': 'Color Image',
  'java.awt.image': 'BufferedImage',
  'java.io': `BufferedReader BufferedWriter ByteArrayInputStream ByteArrayOutputStream Closeable DataInputStream
    DataOutputStream Externalizable File FileFilter FileInputStream FileNotFoundException FileOutputStream FileReader
    FileWriter FilenameFilter IOException InputStream InputStreamReader ObjectInput ObjectInputStream ObjectOutput
    ObjectOutputStream OutputStream OutputStreamWriter PrintStream PrintWriter Reader Serializable StringReader
    StringWriter UncheckedIOException Writer`,
  'java.lang.annotation': 'Annotation',
  'java.lang.reflect': 'Constructor Field InvocationTargetException Method Modifier Parameter Type',
  'java.math': 'BigDecimal BigInteger MathContext RoundingMode',
  'java.net':
    'Inet4Address Inet6Address InetAddress InetSocketAddress MalformedURLException SocketAddress URI URL URLClassLoader',
  'java.nio': 'ByteBuffer ByteOrder CharBuffer DoubleBuffer FloatBuffer IntBuffer LongBuffer ShortBuffer',
  'java.nio.charset': 'Charset StandardCharsets',
  'java.nio.file': 'Files LinkOption Path Paths StandardCopyOption StandardOpenOption',
  'java.text': 'MessageFormat NumberFormat',
  'java.time.format': 'DateTimeFormatter FormatStyle TextStyle',
  'java.time.temporal': 'ChronoField ChronoUnit Temporal TemporalAccessor TemporalAmount TemporalUnit',
}).flatMap(([name, simple]) => simple.split(/\s+/).map((each) => `${name}.${each}`));

const modules = ['java.base', 'java.logging', 'java.desktop'];
const only = ['java/lang/', 'java/util/', 'java/io/', 'java/n', 'java/math/', 'java/t', 'java/awt/', 'java/security/'];

/**
 * @param {Parameters<typeof readTypes>[0]} inputs
 * @param {import('@bbmc/native').Jdk} jdk
 */
function read(inputs, jdk) {
  const wanted = (/** @type {string} */ name) =>
    packages.test(packageOf(name)) || classes.includes(name.replace(/\$.*/, ''));
  const types = selectApi(readTypes(inputs, { jdk, only }), ({ name }) => wanted(name));
  // ct.sym has no bridges, and they would seem to have been removed.
  return types.map((type) => ({ ...type, methods: type.methods.filter((method) => !has(method, 'bridge')) }));
}

const jdks = installedJdks().map(({ home }) => findJdk({ home }));
const [oldest, newest] = [jdks[0], jdks.at(-1)];
if (oldest?.version !== 17 || !newest || newest.version < 25)
  throw new Error('Install JDK 17 and JDK 25 side by side.');

let types = read(modules, oldest);
for (let release = 18; release <= newest.version; release++) {
  types = addVersion(types, read(release < newest.version ? [{ release }] : modules, newest), `${release}`);
}

const files = types.flatMap(({ name, outer }) =>
  outer ? [] : modules.map((module) => `${module}/${name.replaceAll('.', '/')}.java`),
);
const sources = new Sources([join(newest.home, 'lib', 'src.zip')], { jdk: newest, only: files });
types = withNullness(types.map((type) => sources.withParameterNames(type)));
writeFileSync(new URL('../api/jdk.txt', import.meta.url), formatIndex({ title: 'JDK', baseline: '17', types }));
