// Javadoc's HTML and inline tags as the Markdown and JSDoc that editors show.

const entities: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };
const keptTags = /^@(param|return|throws|deprecated)\b/;

export function javadocToMarkdown(comment: string): string[] {
  const code: string[] = [];
  // Code is set aside first, so that nothing in it is taken for HTML or for a tag.
  const setAside = (text: string) => `\uE000${code.push(text) - 1}\uE000`;
  const inline = /\{@(\w+)\s?((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
  const text = comment
    .replaceAll('\uE000', '')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/^ /gm, '')
    .replace(/<pre>([\s\S]*?)<\/pre>/gi, (_, body: string) => {
      const plain = decode(body.replace(inline, '$2').replace(/<\/?code>/g, ''));
      return `\n\n${setAside(`\`\`\`java\n${plain.replace(/^\s*\n/, '').trimEnd()}\n\`\`\``)}\n\n`;
    })
    .replace(inline, (_, tag: string, body: string) => {
      if (tag === 'code') return setAside(`\`${body.replace(/\s+/g, ' ').trim()}\``);
      if (tag === 'return') return `Returns ${body}.`;
      if (!tag.startsWith('link')) return body;
      const [, target = '', label] = /^\s*([^\s(]*(?:\([^)]*\))?)\s*([\s\S]*)$/.exec(body) ?? [];
      return label || setAside(`\`${target.replace(/^#/, '').replace('#', '.')}\``);
    })
    .replace(/^\s*@param\s+<(\w+)>/gm, '@typeParam $1')
    .replace(/<\/?(p|[uo]l|h\d|table|blockquote)\b[^>]*>/gi, '\n\n')
    .replace(/\s*<(li|tr)\b[^>]*>\s*/gi, '\n- ')
    .replace(/<br\s*\/?>/gi, '\n')
    .replace(/<\/?(b|strong)>/gi, '**')
    .replace(/<\/?(i|em)>/gi, '_')
    .replace(/<\/?(code|tt)>/gi, '`')
    .replace(/<\/?[a-z][^<>]*>/gi, '');
  const [description = '', ...tags] = decode(text).split(/^[ \t]*(?=@\w)/m);
  const blocks = description.startsWith('@')
    ? [description, ...tags].filter((tag) => keptTags.test(tag))
    : [description, ...tags.filter((tag) => keptTags.test(tag))];
  return blocks
    .map((block) =>
      block
        .replace(/^[ \t]+|[ \t]+$/gm, '')
        .replace(/\n{3,}/g, '\n\n')
        .trim(),
    )
    .filter(Boolean)
    .flatMap((block) => block.replace(/\uE000(\d+)\uE000/g, (_, at) => code[Number(at)] ?? '').split('\n'));
}

function decode(html: string): string {
  return html.replace(/&(#\d{1,4}|\w+);/g, (whole, name: string) =>
    name.startsWith('#')
      ? String.fromCharCode(Number(name.slice(1)))
      : Object.hasOwn(entities, name)
        ? `${entities[name]}`
        : whole,
  );
}
