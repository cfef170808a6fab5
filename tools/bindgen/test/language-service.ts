// Asks what an editor would: TypeScript 5.9's language service, and TypeScript 7's language server.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript-5';

/** Gives the hover text at the first use of each word in a file, which has a `tsconfig.json` beside it. */
export type Hovers = (file: string, words: string[]) => Promise<Record<string, string>>;

export const languageServices: [string, Hovers][] = [
  ['5.9', fromService],
  ['7', fromServer],
];

function offsetOf(text: string, word: string): number {
  const offset = text.search(new RegExp(`\\b${word}\\b`));
  if (offset < 0) throw new Error(`The file has no ${word}.`);
  return offset;
}

async function fromService(file: string, words: string[]) {
  const config = JSON.parse(readFileSync(join(dirname(file), 'tsconfig.json'), 'utf8'));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(file));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
  });
  const hover = (word: string) => {
    const info = service.getQuickInfoAtPosition(file, offsetOf(readFileSync(file, 'utf8'), word));
    const tags = (info?.tags ?? []).map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`);
    return [ts.displayPartsToString(info?.documentation), ...tags].join('\n');
  };
  return Object.fromEntries(words.map((word) => [word, hover(word)]));
}

async function fromServer(file: string, words: string[]) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  const server = spawn(process.execPath, [tsc, '--lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const send = (message: object) => {
    const json = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
  };
  const waiting: ((result: any) => void)[] = [];
  const ask = (method: string, params: object) =>
    new Promise<any>((answered) => send({ id: waiting.push(answered) - 1, method, params }));
  let unread = '';
  server.stdout.setEncoding('latin1').on('data', (bytes) => {
    unread += bytes;
    for (;;) {
      const [head = '', length = ''] = /^Content-Length: (\d+)\r\n\r\n/.exec(unread) ?? [];
      const end = head.length + Number(length);
      if (!head || unread.length < end) return;
      const { id, method, result } = JSON.parse(Buffer.from(unread.slice(head.length, end), 'latin1').toString());
      unread = unread.slice(end);
      if (!method) waiting[id]?.(result);
      else if (id !== undefined) send({ id, result: null });
    }
  });

  try {
    const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'utf8')];
    const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } };
    await ask('initialize', { processId: process.pid, rootUri: pathToFileURL(dirname(file)).href, capabilities });
    send({ method: 'initialized', params: {} });
    send({
      method: 'textDocument/didOpen',
      params: { textDocument: { uri, languageId: 'typescript', version: 1, text } },
    });
    const hovers: Record<string, string> = {};
    for (const word of words) {
      const lines = text.slice(0, offsetOf(text, word)).split('\n');
      const position = { line: lines.length - 1, character: lines.at(-1)!.length };
      const markdown = (await ask('textDocument/hover', { textDocument: { uri }, position }))?.contents.value ?? '';
      // Without the signature, and with tags in the form that the other gives.
      hovers[word] = markdown
        .replace(/^```.*?```\n*/s, '')
        .replace(
          /\n+\*(@\w+)\*(?: `([^`]+)`)?(?: —)? */g,
          (_: string, tag: string, name = '') => `\n${tag} ${name && `${name} `}`,
        );
    }
    return hovers;
  } finally {
    server.stdin.end();
  }
}
